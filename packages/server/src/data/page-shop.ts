import {
  type AnswerSource,
  type IcmError,
  type PageInfo,
  type Product,
  type ProductList,
  type ProductSummary,
  type SettingsInput,
  settled,
  Shop,
  track,
  type Tracked,
} from '@icm-elements/core';
import { type ShopState, siteOf } from '@icm-elements/elements/internal';
import { type AnswerCache, type CacheEntry, isOutage } from './answer-cache.js';

/** A list's entries fill its tiles, so the cache keeps them with it. */
interface ListAnswer {
  list: ProductList;
  products: ProductSummary[];
}

const NEVER_SHOWN = /^(own|wire)[A-Z]/;
const DETAILS_ONLY = /^(longDescription|readyForShipmentM(in|ax)|attributes|attachments|hasWarranties)$/;

/** One shop as one page uses it. It takes answers from the shared cache, and notes them for the page's state. */
export class PageShop implements AnswerSource {
  readonly shop: Shop;
  /** While set, it gathers the keys that are asked for. */
  used?: Set<string>;
  readonly #cache: AnswerCache;
  readonly #prefix: string;
  readonly #entries = new Map<string, CacheEntry>();

  /** @throws {IcmError} if the settings are faulty. */
  constructor(settings: SettingsInput, page: PageInfo, cache: AnswerCache) {
    this.shop = new Shop(settings, { ...page, answers: this });
    this.#cache = cache;
    const { currency, features } = this.shop.settings;
    this.#prefix = JSON.stringify([
      siteOf(this.shop.settings),
      this.shop.wantedLocale,
      currency,
      features.includes('legacyEncoding'),
      features.includes('extraConfiguration'),
    ]);
  }

  /** A server has no viewport to wait for. */
  has(): boolean {
    return true;
  }

  answer<T>(_shop: Shop, key: string, load: () => Tracked<T>): Tracked<T> {
    this.used?.add(key);
    if (!this.#entries.has(key)) {
      const entry = key.startsWith('list ')
        ? this.#list(key, load as () => Tracked<ProductList>)
        : this.#cache.get(this.#prefix + key, load);
      this.#entries.set(key, entry);
    }
    return this.#entries.get(key)!.answer as Tracked<T>;
  }

  /** Nothing if any of them failed, or is a list, which brings other answers with it. */
  valuesOf(keys: string[]): Map<string, unknown> | undefined {
    const isPlain = (key: string): boolean =>
      this.#entries.get(key)?.answer.status === 'ready' && !key.startsWith('list ');
    return keys.every(isPlain) ? new Map(keys.map((key) => [key, this.#entries.get(key)!.answer.value])) : undefined;
  }

  /** Takes these answers for the page's own, if they are the very ones that it would get now. */
  adopt(values: Map<string, unknown>): boolean {
    const found = Array.from(
      values.keys(),
      (key) => [key, this.#entries.get(key) ?? this.#cache.peek(this.#prefix + key)] as const,
    );
    if (!found.every(([key, entry]) => entry?.answer.status === 'ready' && entry.answer.value === values.get(key)))
      return false;
    for (const [key, entry] of found) void this.answer(this.shop, key, () => entry!.answer);
    void this.shop.configure();
    return true;
  }

  get pending(): Promise<unknown>[] {
    return [...this.#entries.values()].map(({ answer }) => answer).filter(({ status }) => status === 'loading');
  }

  /** A failure that says nothing of the page, and so must not be written into it. An unknown shop concerns only its part. */
  get outage(): IcmError | undefined {
    return this.errors.find((error) => isOutage(error) && error.code !== 'unknown-shop');
  }

  get configurationError(): IcmError | undefined {
    return this.#entries.get('configuration')?.answer.error;
  }

  get errors(): IcmError[] {
    return [...this.#entries.values()].flatMap(({ answer }) => answer.error ?? []);
  }

  /** Only what the page has used. */
  get state(): ShopState | undefined {
    const { configuration, settings } = this.shop;
    if (!configuration) return undefined;
    const state: ShopState = { site: siteOf(settings), time: Infinity, answers: { configuration } };
    // Sorted, so that the same page comes out the same however its answers arrived.
    for (const key of [...this.#entries.keys()].sort()) {
      const { answer, time } = this.#entries.get(key)!;
      state.time = Math.min(state.time, time);
      if (key.startsWith('product ') && this.#entries.has(key.replace('product', 'details'))) continue;
      if (answer.error)
        (state.errors ??= {})[key] = { code: answer.error.code, message: answer.error.message, sku: answer.error.sku };
      else
        state.answers[key] =
          /^(product|details|master) /.test(key) && answer.value ? trim(answer.value as Product, key) : answer.value;
    }
    return state;
  }

  #list(key: string, load: () => Tracked<ProductList>): CacheEntry {
    const withProducts = async (): Promise<ListAnswer> => {
      const list = await load();
      // A master that stands for its variations is read by itself. If that fails, its own tile says so.
      const read = await Promise.allSettled(list.skus.map((sku) => this.shop.catalog.summary(sku)));
      return { list, products: read.flatMap((each) => (each.status === 'fulfilled' ? each.value : [])) };
    };
    const { answer, time } = this.#cache.get(this.#prefix + key, () => track(withProducts()));
    const unpack = ({ list, products }: ListAnswer): ProductList => {
      for (const product of products) {
        this.shop.catalog.remember(product);
        if (!this.#entries.has(`product ${product.sku}`))
          this.#entries.set(`product ${product.sku}`, { answer: settled(product), time });
      }
      return list;
    };
    return { answer: answer.value ? settled(unpack(answer.value)) : track(answer.then(unpack)), time };
  }
}

/** A card decides by a master's completeness, so a master stays whole. */
function trim(product: Product, key: string): Partial<Product> {
  const isSummary = key.startsWith('product ') && product.type !== 'master';
  const kept = Object.entries(product).filter(
    ([name]) => !NEVER_SHOWN.test(name) && !(isSummary && DETAILS_ONLY.test(name)),
  );
  return { ...Object.fromEntries(kept), ...(isSummary && { isComplete: false, images: product.images.slice(0, 1) }) };
}
