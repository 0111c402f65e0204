import type { IcmRequest } from '../http/request.js';
import { restUrl } from '../http/url.js';
import { lowestOrderOf } from '../product/quantity.js';
import { ExpiringMap } from '../util/expiring-map.js';
import { limit } from '../util/limit.js';
import { loadCode } from '../util/load-code.js';
import { settled, track, type Tracked } from '../util/tracked.js';
import { UNSUPPORTED } from './batch.js';
import type { Market } from './guess-market.js';
import { hasOtherCurrency, parsePrices, type Price, startsAtOne, typeFromPrices, type WirePrices } from './price.js';
import type { Product, ProductSummary, WireProduct } from './product.js';
import type { RelatedField } from './related-fields.js';
import type { ProductLinks, ProductPart, Promotion } from './related.js';
import { SkuBatcher } from './sku-batcher.js';
import { readSkuRows } from './sku-rows.js';
import type { ShopAccess } from './sources.js';
import { parseStock, type Stock, type WireStock } from './stock.js';
import type { VariationFamily } from './variations.js';

/** Well inside the 8 kB that servers commonly allow for the request line and all headers. */
const MAX_URL_LENGTH = 2000;
/** What the locale, the currency and the customer may add to one. */
const PARAMETERS_LENGTH = 72;
const CACHE_SIZE = 30_000;
const CACHE_MS = 5 * 60_000;
/** Requests queued inside a browser would use up their timeout there, and hold up the basket's. */
const PARALLEL_READS = 12;

const productCode = (): Promise<typeof import('./product-answer.js')> => loadCode(import('./product-answer.js'));

/** Products, prices and stock of one shop, each requested once. Every method rejects with an `IcmError`. */
export class Catalog {
  readonly #shop: ShopAccess;
  readonly #cache = new ExpiringMap<Tracked<unknown>>(CACHE_SIZE, CACHE_MS);
  readonly #inTurn = limit(PARALLEL_READS);
  readonly #prices: SkuBatcher<WirePrices>;
  readonly #stocks: SkuBatcher<WireStock>;

  constructor(shop: ShopAccess) {
    this.#shop = shop;
    this.#prices = this.#batcher({ path: ['productprices'], api: 'pricing' }, hasOtherCurrency);
    this.#stocks = this.#batcher({ path: ['inventories'], api: 'inventory' });
  }

  /** @param guess Lets the request go out beside the configuration. If that shows it to be wrong, another follows. */
  product(sku: string, guess?: Market): Tracked<Product> {
    return this.#forSku('product', sku, async () => {
      const read = (market?: Market): Promise<WireProduct> =>
        this.read(['products', sku], { allImages: 'true', extended: 'true' }, market);
      const answer = track(read(guess));
      return (await productCode()).productFrom(this.#shop, sku, answer, guess && { guess, read });
    });
  }

  /** Enough for a tile: a list's entry where there is one, else the whole product. */
  summary(sku: string): Tracked<ProductSummary> {
    const listed = this.#cache.get(`product ${sku}`)?.value ? undefined : this.#cache.get(`summary ${sku}`);
    return (listed as Tracked<ProductSummary> | undefined) ?? this.product(sku);
  }

  /** Sends the prices and stock asked for so far now, for a caller that is about to keep the thread busy. */
  flush(): void {
    this.#prices.flush();
    this.#stocks.flush();
  }

  /** Takes in a list's entry. */
  remember(summary: ProductSummary): void {
    this.#cache.set(`summary ${summary.sku}`, settled(summary));
  }

  /** Resolves to nothing for a product that has no price. */
  price(sku: string): Tracked<Price | undefined> {
    return this.#forSku('price', sku, async () => {
      const row = await this.#prices.load(sku);
      if (row === UNSUPPORTED) return (await this.summary(sku)).ownPrice ?? (await this.product(sku)).ownPrice;
      const lowest = row && !startsAtOne(row) ? lowestOrderOf(await this.summary(sku)) : 1;
      const price =
        row && parsePrices(row, this.#shop.taxMode!, typeFromPrices(row) ?? (await this.summary(sku)).type, lowest);
      // Only the product tells an unknown SKU from one without a price.
      if (!price) await this.summary(sku);
      return price;
    });
  }

  stock(sku: string): Tracked<Stock> {
    return this.#forSku('stock', sku, async () => {
      const row = await this.#stocks.load(sku);
      if (row !== UNSUPPORTED && row?.inStock != null) return parseStock(row);
      return (await this.summary(sku)).ownStock ?? (await this.product(sku)).ownStock ?? { inStock: false };
    });
  }

  /** The family of a master or a variation. Nothing for other products. */
  variations(sku: string): Tracked<VariationFamily | undefined> {
    return this.#related('variations', sku);
  }

  /** A variation's master. Nothing for other products. */
  master(sku: string): Tracked<Product | undefined> {
    return this.#related('master', sku);
  }

  /** The members of a bundle or a retail set. */
  parts(sku: string): Tracked<ProductPart[]> {
    return this.#related('parts', sku);
  }

  links(sku: string): Tracked<ProductLinks> {
    return this.#related('links', sku);
  }

  promotions(sku: string): Tracked<Promotion[]> {
    return this.#related('promotions', sku);
  }

  /** Reads a classic resource in the shop's locale and currency, as its visitor sees it, uncached. */
  async read<Body>(path: string[], query?: IcmRequest['query'], market?: Market): Promise<Body> {
    const [{ locale, currency }, viewer] = await Promise.all([market ?? this.#shop.configure(), this.#shop.viewer()]);
    const request = { path, query, locale, currency };
    return this.#inTurn(async () =>
      viewer && path[0] !== 'suggest'
        ? viewer.send<Body>({ ...request, spgid: viewer.pgid })
        : (await this.#shop.client.send<Body>(request)).body,
    );
  }

  /** Loads once per key, and again only after a passing failure or when the entry has aged. */
  cached<T>(key: string, load: () => Promise<T>): Tracked<T> {
    let entry = this.#cache.get(key) as Tracked<T> | undefined;
    if (!entry || entry.error?.transient) this.#cache.set(key, (entry = track(load())));
    return entry;
  }

  #related<T>(field: RelatedField, sku: string): Tracked<T> {
    return this.#forSku(field, sku, async () => (await productCode()).RELATED[field](this.#shop, sku) as Promise<T>);
  }

  #forSku<T>(kind: string, sku: string, load: () => Promise<T>): Tracked<T> {
    // Dots would climb the URL's path, and half a surrogate pair cannot be encoded at all.
    const fitsUrl = !/^\.{0,2}$|\p{Surrogate}/u.test(sku);
    return this.cached(
      `${kind} ${sku}`,
      fitsUrl ? load : async () => Promise.reject((await productCode()).unknownSku(this.#shop, sku)),
    );
  }

  #batcher<Row extends { sku: string }>(
    request: IcmRequest,
    isOtherCurrency?: (row: Row, currency: string) => boolean,
  ): SkuBatcher<Row> {
    const emptyUrl = restUrl(this.#shop.settings, request);
    return new SkuBatcher<Row>({
      room: MAX_URL_LENGTH - PARAMETERS_LENGTH - emptyUrl.length,
      request: (sku, expectedStatus) =>
        readSkuRows(this.#shop, { ...request, query: { sku }, expectedStatus }, isOtherCurrency),
      findProduct: (sku) => this.summary(sku),
      isPricing: request.api === 'pricing',
    });
  }
}
