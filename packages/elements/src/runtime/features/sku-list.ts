import type { Settings } from '@icm-elements/core';
import { openChannel } from '../channel.js';
import { logOnce } from '../report.js';
import { listen } from '../runtime.js';
import { type Stored, stored } from '../storage.js';

export interface SkuEntry {
  sku: string;
  /** Entries with the same one replace each other. */
  family: string;
  /** When it was added. */
  time: number;
}

const UNIT_MS = { m: 60_000, h: 3_600_000, d: 86_400_000 };
const DEFAULT_RETENTION = '7d';
const MAX_SKU_LENGTH = 256;

/** In milliseconds. */
function parseRetention(name: string, text = DEFAULT_RETENTION): number | 'session' {
  const word = text.toLowerCase();
  if (word === 'session' || word === 'forever') return word === 'session' ? word : Infinity;
  // A bare number is minutes, as in the PWA.
  const [, amount, unit] = /^([1-9]\d*) ?([mhd]?)$/.exec(word) ?? [];
  if (amount) return Number(amount) * UNIT_MS[(unit || 'm') as 'm'];
  logOnce(
    'warn',
    `Invalid setting: ${name}-retention is "${text}". Use session, forever, or a duration such as 30m, 12h or 7d.`,
  );
  return 'session';
}

const isEntry = (entry: Partial<SkuEntry> | null): entry is SkuEntry =>
  [entry?.sku, entry?.family].every((text) => typeof text === 'string' && text && text.length <= MAX_SKU_LENGTH) &&
  Number.isFinite(entry!.time);

/** A short list of products in the browser's storage, which all tabs of a site share. */
export class SkuList {
  readonly #limit: number;
  readonly #lifetime: number;
  readonly #storage: Stored<unknown>;
  /** What another retention setting may have left. */
  readonly #otherStorage: Stored<unknown>;
  readonly #listeners = new Set<() => void>();
  #channel?: BroadcastChannel;

  constructor(name: 'compare' | 'recently', settings: Settings, limit: number) {
    const retention = parseRetention(name, settings[`${name}Retention`]);
    const key = `${name}:${settings.channel}`;
    const [session, local] = [stored('sessionStorage', key), stored('localStorage', key)];
    this.#limit = limit;
    this.#lifetime = retention === 'session' ? Infinity : retention;
    [this.#storage, this.#otherStorage] = retention === 'session' ? [session, local] : [local, session];
    if (retention === 'session') this.#shareSession(key);
    else listen(window, 'storage', (event: StorageEvent) => (event.key ?? key).endsWith(key) && this.#notify());
    listen(window, 'pageshow', ({ persisted }: PageTransitionEvent) => persisted && this.#notify());
  }

  /** Read each time, since another tab may have written. Whatever is damaged or too old is left out. */
  get entries(): SkuEntry[] {
    const held = this.#storage.read();
    const all = Array.isArray(held) ? (held as SkuEntry[]) : [];
    const entries = this.#sound(all);
    // What has outlived its retention must not merely be hidden.
    if (entries.length < all.length) this.#storage.write(entries.length ? entries : undefined);
    return entries;
  }

  set entries(entries: SkuEntry[]) {
    this.#store(entries);
    this.#channel?.postMessage(entries);
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #sound(entries: SkuEntry[]): SkuEntry[] {
    const families = new Set<string>();
    return entries
      .filter(
        (entry) =>
          isEntry(entry) &&
          Date.now() - entry.time < this.#lifetime &&
          !families.has(entry.family) &&
          families.add(entry.family),
      )
      .slice(0, this.#limit);
  }

  #store(entries: SkuEntry[]): void {
    this.#storage.write(entries.length ? this.#sound(entries) : undefined);
    this.#otherStorage.write(undefined);
    this.#notify();
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }

  /** Session storage is one tab's, so tabs tell each other: a new one asks, and all announce their changes. */
  #shareSession(key: string): void {
    this.#channel = openChannel(key, (data: SkuEntry[] | { known: SkuEntry[] } | null) => {
      if (Array.isArray(data)) this.#store(data);
      else if (!data) this.#channel!.postMessage({ known: this.entries });
      else if (data.known.length) this.#store(this.#sound([...this.entries, ...data.known]));
    });
    this.#channel?.postMessage(null);
  }
}
