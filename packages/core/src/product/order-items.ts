import type { BasketItem } from '../basket/basket.js';
import type { CustomFields } from '../basket/custom-fields.js';
import type { ProductSummary } from '../catalog/product.js';
import { type Choice, choiceIn } from './choice.js';
import type { ProductContext } from './product-context.js';
import { lowestQuantity, withoutNoise } from './quantity.js';

/**
 * What adding a context puts into the basket: its children if it has any, else a retail set's parts, else the product.
 * Zero quantities are skipped. Empty if the details show that any of it cannot be added as chosen.
 *
 * @throws {IcmError} if the details cannot be loaded.
 */
export const orderItems = async (context: ProductContext): Promise<BasketItem[]> => itemsFor(choiceIn(context));

/** As `orderItems`, for what was chosen earlier. */
export async function itemsFor(choice: Choice): Promise<BasketItem[]> {
  return (await itemsOf(choice))?.filter(({ quantity }) => quantity > 0) ?? [];
}

/** A retail set goes into the basket as its parts, each in its lowest quantity for each set. */
export const partQuantity = (sets: number, { minOrderQuantity: min, stepQuantity: step }: ProductSummary): number =>
  withoutNoise(sets * lowestQuantity({ min, max: Infinity, step }));

async function itemsOf({ children, product: chosen, customFields }: Choice): Promise<BasketItem[] | undefined> {
  if (children) {
    const lists = await Promise.all(children.map(itemsOf));
    return lists.every((list) => list !== undefined)
      ? lists.flat().map((item) => withFields(item, customFields))
      : undefined;
  }
  if (!chosen) return undefined;
  const { sku, type, packingUnit } = await chosen.load('details');
  await Promise.allSettled([chosen.load('price')]);
  if (chosen.orderability !== 'orderable' || chosen.quantityError) return undefined;

  const { quantity, shop, warranty } = chosen;
  if (type !== 'retailSet')
    return [withFields({ sku, quantity, unit: packingUnit, ...(warranty && { warranty }) }, chosen.customFields)];
  const parts = await Promise.all((await chosen.load('parts')).map((part) => shop.catalog.product(part.sku)));
  return parts.map((part) =>
    withFields({ sku: part.sku, quantity: partQuantity(quantity, part), unit: part.packingUnit }, chosen.customFields),
  );
}

/** The item's own values win. Empty ones are left out. */
function withFields(item: BasketItem, fields: CustomFields): BasketItem {
  const filled = Object.entries({ ...fields, ...item.customFields }).filter(([, value]) => value);
  return filled.length ? { ...item, customFields: Object.fromEntries(filled) } : item;
}
