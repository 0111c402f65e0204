import type { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import { restUrl } from '../http/url.js';
import { lowestOrderOf } from '../product/quantity.js';
import { ExpiringMap } from '../util/expiring-map.js';
import { limit } from '../util/limit.js';
import { loadCode } from '../util/load-code.js';
import { settled, track, type Tracked } from '../util/tracked.js';
import { UNSUPPORTED } from './batch.js';
import { hasOtherCurrency, parsePrices, type Price, startsAtOne, typeFromPrices, type WirePrices } from './price.js';
import type { Product, ProductSummary, WireProduct } from './product.js';
import type { ProductLinks, ProductPart, Promotion } from './related.js';
import { SkuBatcher } from './sku-batcher.js';
import { readSkuRows } from './sku-rows.js';
import type { ShopAccess } from './sources.js';
import { parseStock, type Stock, type WireStock } from './stock.js';
import type { VariationFamily } from './variations.js';

/** Well inside the 8 kB that servers commonly allow for the request line and all headers. */
const MAX_URL_LENGTH = 2000;
const CACHE_SIZE = 30_000;
const CACHE_MS = 5 * 60_000;
/** Requests queued inside a browser would use up their timeout there, and hold up the basket's. */
const PARALLEL_READS = 12;

const related = (): Promise<typeof import('./related.js')> => loadCode(import('./related.js'));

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

  product(sku: string): Tracked<Product> {
    return this.#forSku('product', sku, async () => {
      const answer = track(this.read<WireProduct>(['products', sku], { allImages: 'true', extended: 'true' }));
      return (await loadCode(import('./product-answer.js'))).productFrom(this.#shop, sku, answer);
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
      const row = await this.#row(this.#prices, sku);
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
      const row = await this.#row(this.#stocks, sku);
      if (row !== UNSUPPORTED && row?.inStock != null) return parseStock(row);
      return (await this.summary(sku)).ownStock ?? (await this.product(sku)).ownStock ?? { inStock: false };
    });
  }

  /** The family of a master or a variation. Nothing for other products. */
  variations(sku: string): Tracked<VariationFamily | undefined> {
    return this.#forSku('variations', sku, async () => {
      const { type, masterSku } = await this.summary(sku);
      const head = type === 'master' ? sku : type === 'variation' && masterSku;
      if (!head) return undefined;
      return this.#forSku('family', head, async () => (await related()).loadVariations(this.#shop, head));
    });
  }

  /** A variation's master. Nothing for other products. */
  master(sku: string): Tracked<Product | undefined> {
    return this.#forSku('master', sku, async () => {
      const { type, masterSku } = await this.summary(sku);
      return type === 'variation' && masterSku ? this.product(masterSku) : undefined;
    });
  }

  /** The members of a bundle or a retail set. */
  parts(sku: string): Tracked<ProductPart[]> {
    return this.#forSku('parts', sku, async () => (await related()).loadParts(this.#shop, sku));
  }

  links(sku: string): Tracked<ProductLinks> {
    return this.#forSku('links', sku, async () => (await related()).loadLinks(this.#shop, sku));
  }

  promotions(sku: string): Tracked<Promotion[]> {
    return this.#forSku('promotions', sku, async () => (await related()).loadPromotions(this.#shop, sku));
  }

  /** Reads a classic resource in the shop's locale and currency, as its visitor sees it, uncached. */
  async read<Body>(path: string[], query?: IcmRequest['query']): Promise<Body> {
    const [{ locale, currency }, viewer] = await Promise.all([this.#shop.configure(), this.#shop.viewer()]);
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

  #forSku<T>(kind: string, sku: string, load: () => Promise<T>): Tracked<T> {
    // Dots would climb the URL's path, and half a surrogate pair cannot be encoded at all.
    const fitsUrl = !/^\.{0,2}$|\p{Surrogate}/u.test(sku);
    return this.cached(
      `${kind} ${sku}`,
      fitsUrl
        ? load
        : async () => Promise.reject((await loadCode(import('./product-answer.js'))).unknownSku(this.#shop, sku)),
    );
  }

  #batcher<Row extends { sku: string }>(
    request: IcmRequest,
    isOtherCurrency?: (row: Row, currency: string) => boolean,
  ): SkuBatcher<Row> {
    const emptyUrl = restUrl(this.#shop.settings, {
      ...request,
      locale: 'xxx_XX',
      currency: 'XXX',
      query: { customerID: 'x'.repeat(40) },
    });
    return new SkuBatcher<Row>({
      room: MAX_URL_LENGTH - emptyUrl.length,
      request: (sku, expectedStatus) =>
        readSkuRows(this.#shop, { ...request, query: { sku }, expectedStatus }, isOtherCurrency),
      isSuspect: (sku) =>
        this.summary(sku).then(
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
      // If the batcher has found the SKU to be unknown, that is the better explanation.
      const lookUpError = this.#cache.get(`product ${sku}`)?.error;
      throw lookUpError?.code === 'unknown-sku' ? lookUpError : error;
    }
  }
}
