import type { BasketItem } from '../basket/basket.js';
import type { CustomFields } from '../basket/custom-fields.js';
import type { ProductContext } from './product-context.js';
import { lowestQuantity, withoutNoise } from './quantity.js';

/**
 * What adding a context puts into the basket: its children if it has any, else a retail set's parts, else the product.
 * Zero quantities are skipped. Empty if the details show that any of it cannot be added as chosen.
 *
 * @throws {IcmError} if the details cannot be loaded.
 */
export async function orderItems(context: ProductContext): Promise<BasketItem[]> {
  return (await itemsOf(context))?.filter(({ quantity }) => quantity > 0) ?? [];
}

async function itemsOf(context: ProductContext): Promise<BasketItem[] | undefined> {
  if (context.children.length) {
    const { customFields } = context;
    const lists = await Promise.all(context.chosenChildren.map(itemsOf));
    return lists.every((list) => list !== undefined)
      ? lists.flat().map((item) => withFields(item, customFields))
      : undefined;
  }
  if (!context.sku) return undefined;
  if (context.errors.length) context.retry();
  // The shopper meant what was chosen at the click, whatever changes while the details load.
  const chosen = context.snapshot();
  void context.load('details');
  const { sku, type, packingUnit } = await chosen.load('details');
  await Promise.allSettled([chosen.load('price')]);
  if (chosen.orderability !== 'orderable' || chosen.quantityError) return undefined;

  const { quantity, shop } = chosen;
  if (type !== 'retailSet') return [withFields({ sku, quantity, unit: packingUnit }, chosen.customFields)];
  const parts = await Promise.all((await chosen.load('parts')).map((part) => shop.catalog.product(part.sku)));
  return parts.map((part) =>
    withFields(
      {
        sku: part.sku,
        quantity: withoutNoise(
          quantity * lowestQuantity({ min: part.minOrderQuantity, max: Infinity, step: part.stepQuantity }),
        ),
        unit: part.packingUnit,
      },
      chosen.customFields,
    ),
  );
}

/** The item's own values win. Empty ones are left out. */
function withFields(item: BasketItem, fields: CustomFields): BasketItem {
  const filled = Object.entries({ ...fields, ...item.customFields }).filter(([, value]) => value);
  return filled.length ? { ...item, customFields: Object.fromEntries(filled) } : item;
}
