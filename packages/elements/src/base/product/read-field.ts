import { type Price, type ProductContext, type ProductField, productUrl, summedPrice } from '@icm-elements/core';
import { logOnce } from '../../runtime/report.js';

interface FieldReader {
  /** What must have loaded before the value can be trusted. */
  needs: ProductField[];
  read(context: ProductContext): unknown;
}

const field = (needs: ProductField[], read: FieldReader['read']): FieldReader => ({ needs, read });

const priceOf = (context: ProductContext): Price | undefined =>
  context.sku ? context.peek('price')?.value : summedPrice(context).price;

/** The names that authors may start a field with. They are the Intershop PWA's, beside our own. */
const FIELDS: Record<string, FieldReader> = {
  sku: field([], ({ sku }) => sku),
  productURL: field([], ({ shop, sku }) => sku && productUrl(shop, sku)),
  loading: field([], (context) => context.load('product').status === 'loading'),
  children: field([], ({ children }) => children.map(({ sku }) => sku)),
  product: field(['product'], ({ product }) => product),
  label: field(['product'], ({ product }) => product?.label),
  quantity: field(['product'], ({ quantity }) => quantity),
  minQuantity: field(['product'], ({ quantityRules }) => quantityRules.min),
  maxQuantity: field(['product'], ({ quantityRules }) => quantityRules.max),
  stepQuantity: field(['product'], ({ quantityRules }) => quantityRules.step),
  quantityError: field(['product'], ({ quantityError }) => quantityError),
  hasQuantityError: field(['product'], ({ quantityError }) => Boolean(quantityError)),
  hasProductError: field(['product', 'stock'], ({ hasProductError }) => hasProductError),
  price: field(['price'], priceOf),
  prices: field(['price'], (context) => {
    const price = priceOf(context);
    return price && { salePrice: price.amount, listPrice: price.list, scaledPrices: price.tiers };
  }),
  stock: field(['stock'], ({ stock }) => stock),
  inventory: field(['stock'], ({ stock }) => stock),
  displayProperties: field(['details', 'price', 'stock'], ({ displayProperties }) => displayProperties),
  variations: field(['variations'], ({ variations }) => variations?.variations.map(({ sku }) => sku)),
  variationCount: field(['variations'], ({ variations }) => variations?.variations.length ?? 0),
  productMaster: field(['master'], ({ master }) => master),
  parts: field(['parts'], ({ parts }) => parts),
  links: field(['links'], ({ links }) => links),
  promotions: field(['promotions'], ({ promotions }) => promotions),
};

const DETAIL_FIELDS = /^(longDescription|numberOfReviews|readyForShipmentM(in|ax)|attributes|attachments|images|type)$/;
const OPTIONAL_KEYS = ['list', 'max', 'taxMode', 'availableStock'];
/** Raw material that may be in the wrong tax mode or shape. */
const INTERNAL = /^(own|wire)[A-Z]/;

/** A dotted path into the context, such as `product.manufacturer`. It only ever reads own properties. */
export class FieldPath {
  readonly needs: ProductField[];
  readonly #reader?: FieldReader;
  readonly #path: string;
  readonly #steps: string[];

  constructor(path: string) {
    const [root = '', ...steps] = path.trim().split('.');
    this.#path = path;
    // An attribute's name may hold anything. Elsewhere, an operator means that the author has written code.
    this.#reader =
      Object.hasOwn(FIELDS, root) && !/[^\w.-]/.test(path.trim().split('.attributes.')[0]!) ? FIELDS[root] : undefined;
    this.#steps = steps;
    this.needs = root === 'product' && DETAIL_FIELDS.test(steps[0] ?? '') ? ['details'] : (this.#reader?.needs ?? []);
    if (!this.#reader)
      logOnce(
        'warn',
        `field="${path}" is no context field. Use a dotted path that starts with one of ${Object.keys(FIELDS).join(', ')}.`,
      );
  }

  /** Prices and stock batch, so they need not wait until the element nears the viewport. */
  isLoading(context: ProductContext): boolean {
    for (const need of this.needs) if (need === 'price' || need === 'stock') void context.load(need);
    if (!context.sku) return this.needs.includes('price') && summedPrice(context).status === 'loading';
    return this.needs.some((need) => context.statusOf(need) === 'loading');
  }

  /** The path is faulty, or what it needs failed to load: "not in stock" must not follow from an outage. */
  isUnknown(context: ProductContext): boolean {
    if (this.#reader === FIELDS.hasProductError) return false;
    return !this.#reader || this.needs.some((need) => context.statusOf(need) === 'failed');
  }

  read(context: ProductContext): unknown {
    const root =
      this.needs[0] === 'details' && this.#reader === FIELDS.product ? context.details : this.#reader?.read(context);
    const [key] = this.#steps;
    const known =
      root != null &&
      typeof root === 'object' &&
      !Array.isArray(root) &&
      this.#reader !== FIELDS.links &&
      Object.keys(root);
    if (key && known && !known.includes(key) && !OPTIONAL_KEYS.includes(key)) {
      logOnce(
        'warn',
        `field="${this.#path}" names no field. Use one of ${known.filter((name) => !INTERNAL.test(name)).join(', ')}.`,
      );
    }
    return this.#steps.reduce(stepInto, root);
  }
}

function stepInto(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || !value || INTERNAL.test(key)) return undefined;
  if (Object.hasOwn(value, key)) return (value as Record<string, unknown>)[key];
  // `product.attributes.Material` finds an attribute by its name.
  const named =
    Array.isArray(value) && (value as { name?: string; values?: unknown }[]).find(({ name }) => name === key);
  return named ? named.values : undefined;
}
