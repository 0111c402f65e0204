import type { CustomFields } from '../basket/custom-fields.js';
import { fromQuantity, type Price } from '../catalog/price.js';
import type { Product, ProductSummary } from '../catalog/product.js';
import type { ProductLinks, ProductPart, Promotion } from '../catalog/related.js';
import type { Stock } from '../catalog/stock.js';
import type { VariationFamily } from '../catalog/variations.js';
import { DEFAULT_MAX_QUANTITY } from '../configuration.js';
import type { IcmError } from '../errors.js';
import type { Shop } from '../shop.js';
import { tactonProductOf } from '../tacton/mapping.js';
import { Observable } from '../util/observable.js';
import { type LoadStatus, settled, type Tracked } from '../util/tracked.js';
import { DISPLAY_PROPERTIES, type DisplayProperties, type DisplayProperty, isShown } from './display-properties.js';
import { type Orderability, orderabilityOf } from './orderability.js';
import type { ProductField, ProductFields } from './product-view.js';
import { checkQuantity, lowestOrderOf, type QuantityError, type QuantityRules, withoutNoise } from './quantity.js';

export type ProductChange = 'sku' | 'quantity' | 'data';

/** A product that is configured in Tacton gets a proposal, and has no price or stock of its own. */
const NOT_FOR_CONFIGURED = /^addTo|price|inventory|quantity|shipment|variations|promotions/;

/** A shop's own rule. It may switch properties off, and `readOnly` on. */
export type DisplayProvider = (context: ProductContext) => Partial<DisplayProperties> | undefined;

/** Where nested contexts report to. */
interface Group {
  readonly members: ProductContext[];
  subscribe(listener: () => void): () => void;
}

export interface ProductContextOptions {
  /** In place of the product's minimum. */
  quantity?: number;
  /** Where nested contexts report to. */
  group?: Group;
}

const CATALOG_METHODS = { product: 'summary', details: 'product' } as const;
const NO_PRODUCT = settled(undefined);

/**
 * One product as a group of elements sees it: its SKU, the chosen quantity, and data that loads on first use.
 * Requests are held per SKU, so a late answer for an earlier SKU has nowhere to land.
 */
export class ProductContext extends Observable<ProductChange> {
  readonly shop: Shop;
  /** Asked in order, before the rules by product type. */
  displayProviders: DisplayProvider[] = [];
  /** Set by whatever lets the shopper choose a variation, so that other elements need not link elsewhere for it. */
  isChoiceOffered = false;
  /** Values that go into the basket with the product. A change of SKU clears them, unless it is to another variation. */
  customFields: CustomFields = {};
  /** Ends the context's tie to its group, which outlives it. */
  readonly dispose: () => void;
  readonly #group?: Group;
  readonly #missed = new Set<ProductField>();
  #sku: string;
  #quantity?: number;
  #warranty?: string;
  #allowZero = false;
  #requests: { [Field in ProductField]?: Tracked<ProductFields[Field]> } = {};

  /** @param sku Empty for a parent that only gathers its children. */
  constructor(shop: Shop, sku: string, { quantity, group }: ProductContextOptions = {}) {
    super();
    this.shop = shop;
    this.#sku = sku;
    this.#quantity = quantity;
    this.#group = group;
    this.dispose = group?.subscribe(() => this.notify('data')) ?? (() => {});
  }

  get sku(): string {
    return this.#sku;
  }

  /** Changing it resets the quantity, the warranty and all errors. */
  set sku(sku: string) {
    if (sku === this.#sku) return;
    const { variations } = this.#requests;
    // Within a family the choices stay, so that their controls keep the focus.
    const isRelative = variations?.value?.variations.some((variation) => variation.sku === sku);
    this.#sku = sku;
    this.#quantity = this.#warranty = undefined;
    if (!isRelative) this.customFields = {};
    this.#requests = isRelative ? { variations } : {};
    this.notify('sku');
  }

  /**
   * The one chosen, else the product's minimum; for a parent, the sum over its children without errors. `NaN` stands
   * for input that is no number.
   */
  get quantity(): number {
    const { children } = this;
    if (!children.length) return this.#quantity ?? this.peek('product')?.value?.minOrderQuantity ?? 1;
    const sound = children.filter((child) => !child.hasProductError && !child.quantityError);
    return withoutNoise(sound.reduce((sum, child) => sum + child.quantity, 0));
  }

  set quantity(quantity: number | undefined) {
    const before = this.quantity;
    this.#quantity = quantity;
    if (!Object.is(before, this.quantity)) this.notify('quantity');
  }

  /** The quantity that was set on this context itself, whatever its children have. */
  get ownQuantity(): number | undefined {
    return this.#quantity;
  }

  /** The SKU of the warranty that goes into the basket with the product. */
  get warranty(): string | undefined {
    return this.#warranty;
  }

  set warranty(sku: string | undefined) {
    this.#warranty = sku;
    this.notify('data');
  }

  /** Makes 0 the minimum, so that a shopper can leave a child out. */
  get allowZero(): boolean {
    return this.#allowZero;
  }

  set allowZero(allowZero: boolean) {
    if (allowZero === this.#allowZero) return;
    this.#allowZero = allowZero;
    this.notify('data');
  }

  /** The nested contexts that report to this one. Those of another shop have other prices, and do not count. */
  get children(): ProductContext[] {
    return (
      this.#group?.members.filter((member) => member.shop === this.shop && (member.sku || member.children.length)) ?? []
    );
  }

  /** The children that the shopper has not left out. */
  get chosenChildren(): ProductContext[] {
    return this.children.filter((child) => !(child.allowZero && child.quantity === 0));
  }

  // Each of these loads on first use, and is undefined until it has.

  /** From a list's answer where there is one, else the same as `details`. */
  get product(): ProductSummary | undefined {
    return this.load('product').value;
  }

  get details(): Product | undefined {
    return this.load('details').value;
  }

  get price(): Price | undefined {
    const [price, product] = [this.load('price').value, this.peek('product')?.value];
    return price && product ? fromQuantity(price, lowestOrderOf(product)) : price;
  }

  get stock(): Stock | undefined {
    return this.load('stock').value;
  }

  get variations(): VariationFamily | undefined {
    return this.load('variations').value;
  }

  get master(): Product | undefined {
    return this.load('master').value;
  }

  get parts(): ProductPart[] | undefined {
    return this.load('parts').value;
  }

  get links(): ProductLinks | undefined {
    return this.load('links').value;
  }

  get promotions(): Promotion[] | undefined {
    return this.load('promotions').value;
  }

  /** Starts loading a field, once per SKU. Subscribers hear when it has settled, if it had not already. */
  load<Field extends ProductField>(field: Field): Tracked<ProductFields[Field]> {
    const held = this.#requests[field];
    if (held) return held;
    const method = CATALOG_METHODS[field as 'product'] ?? field;
    const { shop, sku } = this;
    const read = (): Tracked<unknown> => shop.catalog[method](sku);
    const request = (sku ? shop.ask(`${field} ${sku}`, read) : NO_PRODUCT) as Tracked<ProductFields[Field]>;
    const requests = Object.assign(this.#requests, { [field]: request });
    const announce = (): void => {
      if (field === 'details' && (request.value || !requests.product)) requests.product = requests.details;
      if (requests === this.#requests) this.notify('data');
    };
    // An answer that is there already is news only to whoever has looked for it in vain.
    if (request.status !== 'ready' || field === 'details' || this.#missed.delete(field))
      request.then(announce, announce);
    return request;
  }

  /** A field's request, without starting one. */
  peek<Field extends ProductField>(field: Field): Tracked<ProductFields[Field]> | undefined {
    const request = this.#requests[field];
    if (!request) this.#missed.add(field);
    return request;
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

  /** A copy without children, which later changes of SKU or quantity do not reach. */
  snapshot(): ProductContext {
    const copy = new ProductContext(this.shop, this.#sku, { quantity: this.#quantity });
    copy.#warranty = this.#warranty;
    copy.#allowZero = this.#allowZero;
    copy.customFields = { ...this.customFields };
    // The copy loads the details for itself, since they must replace its summary when they arrive.
    copy.#requests = { ...this.#requests };
    delete copy.#requests.details;
    return copy;
  }

  /** The shop's defaults until something has loaded the product. */
  get quantityRules(): QuantityRules {
    const product = this.peek('product')?.value;
    return {
      min: this.#allowZero ? 0 : (product?.minOrderQuantity ?? 1),
      max: product?.maxOrderQuantity ?? this.shop.configuration?.maxQuantity ?? DEFAULT_MAX_QUANTITY,
      step: product?.stepQuantity ?? 1,
    };
  }

  /** A parent has the first error of its children. Without the product's rules, only a number can be judged. */
  get quantityError(): QuantityError | undefined {
    const { children } = this;
    if (children.length) return children.find((child) => child.quantityError)?.quantityError;
    const product = this.peek('product');
    if (product?.value) return checkQuantity(this.quantity, this.quantityRules);
    return Number.isNaN(this.quantity) && !product?.error ? 'not-a-number' : undefined;
  }

  /** The product, or any chosen child, failed to load or is out of stock. */
  get hasProductError(): boolean {
    if (this.children.length) return this.chosenChildren.some((child) => child.hasProductError);
    return this.stock?.inStock === false || this.statusOf('product') === 'failed';
  }

  get orderability(): Orderability {
    return orderabilityOf(this);
  }

  /** All 18. Loads the details, price and stock that their rules need. */
  get displayProperties(): DisplayProperties {
    void this.load('details');
    return Object.fromEntries(DISPLAY_PROPERTIES.map((name) => [name, this.shows(name)])) as DisplayProperties;
  }

  /** One display property, judged by what has been loaded of the product. */
  shows(property: DisplayProperty): boolean {
    return this.allows(property) && isShown(this, property);
  }

  /** Whether the author and the shop's providers want it, whatever the product's type and stock. */
  allows(property: DisplayProperty): boolean {
    if (NOT_FOR_CONFIGURED.test(property) && tactonProductOf(this.shop, this.sku)) return false;
    const votes = this.displayProviders.map((provider) => provider(this)?.[property]);
    if (votes.includes(false)) return false;
    return property !== 'readOnly' || votes.includes(true) || (!this.sku && this.children.length > 0);
  }
}
