import type { ProductType } from '../catalog/product-type.js';
import type { ProductView } from './product-view.js';

type Rule = (context: ProductView, type: ProductType) => boolean;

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

/** The rules by product type. They judge by what has been loaded of the product, and request none of it. */
export function isShown(context: ProductView, property: DisplayProperty): boolean {
  if (!context.sku)
    return context.children.length > 0 && ['readOnly', 'addToBasket', 'price', 'quantity'].includes(property);
  return RULES[property](context, context.peek('product')?.value?.type ?? 'simple');
}
