import QuickLRU from 'quick-lru';
import { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/client.js';
import { restUrl } from '../http/url.js';
import type { Shop } from '../shop.js';
import { limit } from '../util/limit.js';
import { track, type Tracked } from '../util/tracked.js';
import { toList } from '../util/wire.js';
import { hasOtherCurrency, parsePrices, type Price, typeFromPrices, type WirePrices } from './price.js';
import { skuOfLink, type WireLink } from './product-link.js';
import { parseProduct, type Product, type WireProduct } from './product.js';
import { mayBlameSku, SkuBatcher, UNSUPPORTED } from './sku-batcher.js';
import { readSkuRows } from './sku-rows.js';
import { parseStock, type Stock, type WireStock } from './stock.js';

/** Well inside the 8 kB that servers commonly allow for the request line and all headers. */
const MAX_URL_LENGTH = 2000;
const CACHE = { maxSize: 15_000, maxAge: 5 * 60_000 };
/** Requests queued inside a browser would use up their timeout there, and hold up the basket's. */
const PARALLEL_PRODUCT_READS = 12;

/** Products, prices and stock of one shop, each requested once. Every method rejects with an `IcmError`. */
export class Catalog {
  readonly #shop: Shop;
  readonly #cache = new QuickLRU<string, Tracked<unknown>>(CACHE);
  readonly #inTurn = limit(PARALLEL_PRODUCT_READS);
  readonly #prices: SkuBatcher<WirePrices>;
  readonly #stocks: SkuBatcher<WireStock>;

  constructor(shop: Shop) {
    this.#shop = shop;
    this.#prices = this.#batcher({ path: ['productprices'], api: 'pricing' }, hasOtherCurrency);
    this.#stocks = this.#batcher({ path: ['inventories'], api: 'inventory' });
  }

  product(sku: string): Tracked<Product> {
    return this.#cached('product', sku, async () => {
      const query = { allImages: 'true', extended: 'true' };
      const wire = await this.#readProduct<WireProduct>(sku, { path: [], query });
      // With the wrong id encoding, ICM can decode its way to another product.
      if (String(wire.sku) !== sku) throw this.#unknownSku(sku);
      return parseProduct({ ...wire, sku }, this.#shop.settings.url);
    });
  }

  /** Resolves to nothing for a product that has no price. */
  price(sku: string): Tracked<Price | undefined> {
    return this.#cached('price', sku, async () => {
      const row = await this.#row(this.#prices, sku);
      if (row === UNSUPPORTED) return (await this.product(sku)).ownPrice;
      const { taxMode } = await this.#shop.configure();
      const price = row && parsePrices(row, taxMode, typeFromPrices(row) ?? (await this.product(sku)).type);
      // Only the product call tells an unknown SKU from one without a price.
      if (!price) await this.product(sku);
      return price;
    });
  }

  stock(sku: string): Tracked<Stock> {
    return this.#cached('stock', sku, async () => {
      const row = await this.#row(this.#stocks, sku);
      return row !== UNSUPPORTED && row?.inStock != null ? parseStock(row) : (await this.product(sku)).ownStock;
    });
  }

  /** The SKUs of a retail set's members. */
  setParts(sku: string): Tracked<string[]> {
    return this.#cached('parts', sku, async () => {
      const { elements } = await this.#readProduct<{ elements?: WireLink[] }>(sku, { path: ['partOfRetailSet'] });
      return toList(elements).flatMap((link) => skuOfLink(link) ?? []);
    });
  }

  #cached<T>(kind: string, sku: string, load: () => Promise<T>): Tracked<T> {
    const key = `${kind} ${sku}`;
    let entry = this.#cache.get(key) as Tracked<T> | undefined;
    if (!entry || entry.error?.transient) {
      // Dots would climb the URL's path, and half a surrogate pair cannot be encoded at all.
      const fitsUrl = !/^\.{0,2}$|\p{Surrogate}/u.test(sku);
      entry = track(fitsUrl ? load() : Promise.reject(this.#unknownSku(sku)));
      this.#cache.set(key, entry);
    }
    return entry;
  }

  #batcher<Row extends { sku: string }>(
    request: IcmRequest,
    isOtherCurrency?: (row: Row, currency: string) => boolean,
  ): SkuBatcher<Row> {
    const emptyUrl = restUrl(this.#shop.settings, { ...request, locale: 'xxx_XX', currency: 'XXX' });
    return new SkuBatcher<Row>({
      room: MAX_URL_LENGTH - emptyUrl.length,
      request: (sku, expectedStatus) =>
        readSkuRows(this.#shop, { ...request, query: { sku }, expectedStatus }, isOtherCurrency),
      isSuspect: (sku) =>
        this.product(sku).then(
          // A batch for prices may also fail over a product that has none.
          (product) => request.api === 'pricing' && !product.ownPrice,
          (error: IcmError) => error.code === 'unknown-sku',
        ),
    });
  }

  async #row<Row extends { sku: string }>(
    batcher: SkuBatcher<Row>,
    sku: string,
  ): Promise<Row | undefined | typeof UNSUPPORTED> {
    try {
      return await batcher.load(sku);
    } catch (error) {
      // If the SKU is unknown, that is the better explanation.
      if (mayBlameSku(error as IcmError)) await this.product(sku);
      throw error;
    }
  }

  async #readProduct<Body>(sku: string, { path, query }: IcmRequest): Promise<Body> {
    const { locale, currency } = await this.#shop.configure();
    const request = { path: ['products', sku, ...path], query, locale, currency };
    try {
      return (await this.#inTurn(() => this.#shop.client.send<Body>(request))).body;
    } catch (error) {
      const { status } = error as IcmError;
      throw status === 404 || (status === 400 && needsEncoding(sku)) ? this.#unknownSku(sku, status) : error;
    }
  }

  #unknownSku(sku: string, status?: number): IcmError {
    const hint = needsEncoding(sku)
      ? ' The legacyEncoding feature must be on for ICM 7.10 and 11, and off from 12.'
      : '';
    return new IcmError(
      'unknown-sku',
      `Unknown SKU ${JSON.stringify(sku)} in channel ${this.#shop.settings.channel}. ` +
        `Check the sku attribute, and that the product is online.${hint}`,
      { sku, status },
    );
  }
}

const needsEncoding = (sku: string): boolean => /[^\w.!~*'()-]/.test(sku);
