import type { ProductType } from '../catalog/product.js';
import type { ProductContext } from './product-context.js';

type Rule = (context: ProductContext, type: ProductType) => boolean;

const always: Rule = () => true;
const isNoMaster: Rule = (_, type) => type !== 'master';
const hasOwnStock: Rule = (_, type) => type !== 'master' && type !== 'retailSet';
const only =
  (wanted: ProductType): Rule =>
  (_, type) =>
    type === wanted;
/** Also while the stock is loading. */
const inStock =
  (rule: Rule): Rule =>
  (context, type) =>
    rule(context, type) && context.stock?.inStock !== false;

/** The Intershop PWA's rules by product type. They can only switch a property off. */
const RULES = {
  readOnly: always,
  name: always,
  description: always,
  sku: always,
  price: always,
  promotions: always,
  inventory: hasOwnStock,
  addToNotification: hasOwnStock,
  quantity: inStock(hasOwnStock),
  shipment: inStock((context, type) => {
    const details = context.peek('details')?.value;
    return hasOwnStock(context, type) && details?.readyForShipmentMin != null && details.readyForShipmentMax != null;
  }),
  variations: only('variation'),
  bundleParts: only('bundle'),
  retailSetParts: only('retailSet'),
  addToBasket: inStock((context, type) => type === 'retailSet' || (type !== 'master' && Boolean(context.price))),
  addToWishlist: isNoMaster,
  addToCompare: isNoMaster,
  addToOrderTemplate: inStock(isNoMaster),
  addToQuote: inStock(isNoMaster),
} satisfies Record<string, Rule>;

export type DisplayProperty = keyof typeof RULES;
export type DisplayProperties = Record<DisplayProperty, boolean>;

export const DISPLAY_PROPERTIES = Object.keys(RULES) as DisplayProperty[];

/** A shop's own rule. It may switch properties off, and `readOnly` on. */
export type DisplayProvider = (context: ProductContext) => Partial<DisplayProperties> | undefined;

/** What the author and the shop's providers want, before the rules by product type. */
export function isAllowed(context: ProductContext, property: DisplayProperty): boolean {
  const votes = context.displayProviders.map((provider) => provider(context)?.[property]);
  if (votes.includes(false)) return false;
  return property !== 'readOnly' || votes.includes(true) || (!context.sku && context.children.length > 0);
}

/** Judges by what has been loaded of the product, and requests none of it. */
export function isShown(context: ProductContext, property: DisplayProperty): boolean {
  if (!isAllowed(context, property)) return false;
  if (!context.sku)
    return context.children.length > 0 && ['readOnly', 'addToBasket', 'price', 'quantity'].includes(property);
  return RULES[property](context, context.peek('product')?.value?.type ?? 'simple');
}
