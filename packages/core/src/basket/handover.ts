import { IcmError } from '../errors.js';
import type { Shop } from '../shop.js';
import { type Basket, type BasketItem, toItems } from './basket.js';
import { customFieldDefinitions, type CustomFields, type CustomFieldScope } from './custom-fields.js';

/** A basket's content on its way to another domain. It holds no token and no address to go on to. */
export interface Handover {
  version: 1;
  /** Tells the baskets of several sites apart. Nothing can be looked up with it. */
  source: string;
  locale?: string;
  currency?: string;
  items: BasketItem[];
  customFields: CustomFields;
  codes: string[];
}

const MAX_ENTRIES = 200;
const MAX_TEXT_LENGTH = 4000;

function fingerprint(text: string): string {
  return [...text]
    .reduce((hash, character) => Math.imul(hash ^ character.charCodeAt(0), 16_777_619) >>> 0, 2_166_136_261)
    .toString(36);
}

/** The content is in the fragment, which browsers send to no server. */
export function handoverLink({ settings, configuration }: Shop, basket: Basket): string {
  // The other fields are ICM's own, and it would not take them.
  const editable = (values: CustomFields | undefined, scope: CustomFieldScope): CustomFields => {
    const names = customFieldDefinitions(configuration!, scope).flatMap(({ name, isEditable }) =>
      isEditable ? name : [],
    );
    return Object.fromEntries(Object.entries(values ?? {}).filter(([name]) => names.includes(name)));
  };
  const handover: Handover = {
    version: 1,
    source: fingerprint(basket.id),
    locale: configuration?.locale,
    currency: basket.currency,
    // A link cannot carry a quoted price.
    items: toItems({ ...basket, lines: basket.lines.filter(({ quoteId }) => !quoteId) }).map((item) => ({
      ...item,
      customFields: editable(item.customFields, 'BasketLineItem'),
    })),
    customFields: editable(basket.customFields, 'Basket'),
    codes: basket.codes,
  };
  return `${settings.handoverUrl!.split('#')[0]}#${encodeURIComponent(JSON.stringify(handover))}`;
}

/**
 * Anyone can write such a link, so only the known fields are taken, each checked.
 * @throws {IcmError} `invalid-handover`.
 */
export function parseHandover(fragment: string): Handover {
  try {
    const wire = JSON.parse(decodeURIComponent(fragment.replace(/^#/, ''))) as Record<keyof Handover, unknown>;
    if (wire.version !== 1) throw new Error('its version is not known to this page');
    return {
      version: 1,
      source: text(wire.source),
      locale: /^[a-z]{2,3}_[A-Z]{2}$/.exec(String(wire.locale))?.[0],
      currency: /^[A-Z]{3}$/.exec(String(wire.currency))?.[0],
      items: list(wire.items).map(item),
      customFields: fields(wire.customFields),
      codes: list(wire.codes ?? []).map(text),
    };
  } catch (cause) {
    const reason =
      cause instanceof SyntaxError || cause instanceof URIError ? 'it is missing or cut off' : (cause as Error).message;
    throw new IcmError(
      'invalid-handover',
      `The hand-over link cannot be read: ${reason}. Check out again from the page that sent it.`,
    );
  }
}

function text(value: unknown): string {
  if (typeof value !== 'string' || value.length > MAX_TEXT_LENGTH) throw new Error('a text in it is not valid');
  return value;
}

function list(value: unknown): unknown[] {
  if (!Array.isArray(value) || value.length > MAX_ENTRIES)
    throw new Error(`a list in it is missing or longer than ${MAX_ENTRIES}`);
  return value;
}

function fields(value: unknown): CustomFields {
  return Object.fromEntries(
    (list(Object.entries(value ?? {})) as [string, unknown][]).map(([name, each]) => [text(name), text(each)]),
  );
}

function item(value: unknown): BasketItem {
  const { sku, quantity, unit, customFields, warranty } = (value ?? {}) as Record<keyof BasketItem, unknown>;
  if (typeof quantity !== 'number' || !(quantity > 0 && quantity < 1e9))
    throw new Error('a quantity in it is not valid');
  return {
    sku: text(sku),
    quantity,
    unit: unit == null ? undefined : text(unit),
    customFields: fields(customFields),
    ...(warranty != null && { warranty: text(warranty) }),
  };
}
