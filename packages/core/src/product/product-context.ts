import type { Price } from '../catalog/price.js';
import type { Product } from '../catalog/product.js';
import type { Stock } from '../catalog/stock.js';
import { DEFAULT_MAX_QUANTITY } from '../configuration.js';
import type { IcmError } from '../errors.js';
import type { Shop } from '../shop.js';
import { Observable } from '../util/observable.js';
import type { LoadStatus, Tracked } from '../util/tracked.js';
import { checkQuantity, lowestQuantity, type QuantityError, type QuantityRules } from './quantity.js';

/** The parts of a product that load separately. */
export interface ProductFields {
  product: Product;
  price: Price | undefined;
  stock: Stock;
}

export type ProductField = keyof ProductFields;

/** Whether the product can go into a basket, or why not. */
export type Orderability = 'loading' | 'orderable' | 'sold-out' | 'needs-choice' | 'no-price' | 'failed';

export type ProductChange = 'sku' | 'quantity' | 'data';

/**
 * One product as a group of elements sees it: its SKU, the chosen quantity, and data that loads on first use.
 * Requests are held per SKU, so a late answer for an earlier SKU has nowhere to land.
 */
export class ProductContext extends Observable<ProductChange> {
  readonly shop: Shop;
  #sku: string;
  #quantity?: number;
  #requests: { [Field in ProductField]?: Tracked<ProductFields[Field]> } = {};

  constructor(shop: Shop, sku: string, quantity?: number) {
    super();
    this.shop = shop;
    this.#sku = sku;
    this.#quantity = quantity;
  }

  get sku(): string {
    return this.#sku;
  }

  /** Changing it resets the quantity and all errors. */
  set sku(sku: string) {
    if (sku === this.#sku) return;
    this.#sku = sku;
    this.#quantity = undefined;
    this.#requests = {};
    this.notify('sku');
  }

  /** The one chosen, else the lowest valid one. `NaN` stands for input that is no number. */
  get quantity(): number {
    return this.#quantity ?? lowestQuantity(this.quantityRules);
  }

  set quantity(quantity: number | undefined) {
    const before = this.quantity;
    this.#quantity = quantity;
    if (!Object.is(before, this.quantity)) this.notify('quantity');
  }

  /** Loads on first use. */
  get product(): Product | undefined {
    return this.load('product').value;
  }

  /** Loads on first use. */
  get price(): Price | undefined {
    return this.load('price').value;
  }

  /** Loads on first use. */
  get stock(): Stock | undefined {
    return this.load('stock').value;
  }

  /** Starts loading a field, once per SKU. Subscribers hear when it has settled. */
  load<Field extends ProductField>(field: Field): Tracked<ProductFields[Field]> {
    const held = this.peek(field);
    if (held) return held;
    const request = this.shop.catalog[field](this.#sku) as Tracked<ProductFields[Field]>;
    Object.assign(this.#requests, { [field]: request });
    const announce = (): void => {
      if (this.peek(field) === request) this.notify('data');
    };
    request.then(announce, announce);
    return request;
  }

  /** A field's request, without starting one. */
  peek<Field extends ProductField>(field: Field): Tracked<ProductFields[Field]> | undefined {
    return this.#requests[field];
  }

  /** A field's progress, without starting a request. */
  statusOf(field: ProductField): LoadStatus {
    return this.peek(field)?.status ?? 'loading';
  }

  /** Why fields failed to load. */
  get errors(): IcmError[] {
    return Object.values(this.#requests).flatMap(({ error }) => error ?? []);
  }

  /** Forgets passing failures, so that those fields load again. */
  retry(): void {
    for (const field of Object.keys(this.#requests) as ProductField[]) {
      if (this.#requests[field]?.error?.transient) delete this.#requests[field];
    }
    this.notify('data');
  }

  /** A copy that later changes of SKU or quantity do not reach. */
  snapshot(): ProductContext {
    const copy = new ProductContext(this.shop, this.#sku, this.#quantity);
    copy.#requests = { ...this.#requests };
    return copy;
  }

  /** The shop's defaults until something has loaded the product. */
  get quantityRules(): QuantityRules {
    const product = this.peek('product')?.value;
    return {
      min: product?.minQuantity ?? 1,
      max: product?.maxQuantity ?? this.shop.configuration?.maxQuantity ?? DEFAULT_MAX_QUANTITY,
      step: product?.stepQuantity ?? 1,
    };
  }

  /** Only a number can be judged without the product's rules. */
  get quantityError(): QuantityError | undefined {
    if (this.peek('product')?.value) return checkQuantity(this.quantity, this.quantityRules);
    return Number.isNaN(this.quantity) ? 'not-a-number' : undefined;
  }

  /** Loads price and stock. The product itself is loaded only where those cannot decide. */
  get orderability(): Orderability {
    const price = this.load('price');
    const stock = this.load('stock');
    if (price.status === 'loading') return 'loading';
    if (price.error) return 'failed';
    const product = price.value && !price.value.isRange ? this.peek('product') : this.load('product');
    if (product?.error && !product.error.transient) return 'failed';
    const type = product?.value?.type;
    if (type === 'master') return 'needs-choice';
    if (price.value?.isRange && !type) return product?.error ? 'failed' : 'loading';
    // Where the stock is unknown, ICM has the last word when the item is added.
    if (stock.value?.inStock === false) return 'sold-out';
    if (price.value || type === 'retailSet') return 'orderable';
    return product?.status === 'loading' ? 'loading' : 'no-price';
  }
}
