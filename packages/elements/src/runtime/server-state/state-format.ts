import type { Configuration, IcmErrorCode, Settings } from '@icm-elements/core';

/** Pages stay in caches for long, so every released version must remain readable. */
export const STATE_VERSION = 1;
export const STATE_ATTRIBUTE = 'data-icm-state';

/** Marks where a button was pressed before the script ran. It is a popover, which opens without any script. */
export const PRESS_MARKER = 'icm-press';

/** What a server knew of one shop, in one locale and currency. */
export interface ShopState {
  site: string;
  /** When the oldest price or stock was read, in milliseconds since 1970. */
  time: number;
  /** By the keys of `AnswerSource`. */
  answers: { configuration: Configuration } & Record<string, unknown>;
  errors?: Record<string, { code: IcmErrorCode; message: string; sku?: string }>;
}

export const siteOf = ({ url, serverGroup, channel, application }: Settings): string =>
  [url, serverGroup, channel, application].join(' ');

/** JSON that may stand in a script element of a page in any charset. */
export function writeState(shops: ShopState[]): string {
  const json = JSON.stringify(
    { version: STATE_VERSION, shops },
    function (this: Record<string, unknown>, key, value: unknown) {
      const original = this[key];
      if (original instanceof Date) return { $date: original.getTime() };
      // A field without a value is still a field that authors may name.
      return value instanceof Map ? { $map: [...value] } : (value ?? null);
    },
  );
  return escapeJson(json);
}

export const escapeJson = (json: string): string =>
  json.replace(/[<>&\u007f-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Nothing for a state that is damaged, or from a later release. The elements then ask ICM. */
export function readState(json: string): ShopState[] {
  try {
    const { version, shops } = revive(JSON.parse(json)) as { version: number; shops: ShopState[] };
    return version === STATE_VERSION ? shops.filter(({ answers }) => answers.configuration.locales) : [];
  } catch {
    return [];
  }
}

function revive(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value ?? undefined;
  if (Array.isArray(value)) return value.map(revive);
  if ('$date' in value) return new Date(value.$date as number);
  if ('$map' in value) return new Map(value.$map as [string, string][]);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, revive(each)]));
}
