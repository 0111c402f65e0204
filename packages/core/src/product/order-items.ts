import type { BasketItem } from '../basket/basket.js';
import type { ProductContext } from './product-context.js';
import { lowestQuantity } from './quantity.js';

/**
 * What adding a context puts into the basket: the product, or a line for each part of a retail set.
 * Empty if the product's details show that it cannot be added as chosen.
 *
 * @throws {IcmError} if the details cannot be loaded.
 */
export async function orderItems(context: ProductContext): Promise<BasketItem[]> {
  const { catalog } = context.shop;
  if (context.peek('product')?.error) context.retry();
  const details = context.load('product');
  // The shopper meant what was chosen at the click, whatever changes while the details load.
  const chosen = context.snapshot();
  const { sku, type, packingUnit } = await details;
  await Promise.allSettled([chosen.load('price')]);
  if (chosen.orderability !== 'orderable' || chosen.quantityError) return [];

  const { quantity } = chosen;
  if (type !== 'retailSet') return [{ sku, quantity, unit: packingUnit }];
  const parts = await Promise.all((await catalog.setParts(sku)).map((part) => catalog.product(part)));
  return parts.map((part) => ({
    sku: part.sku,
    quantity: quantity * lowestQuantity({ min: part.minQuantity, max: Infinity, step: part.stepQuantity }),
    unit: part.packingUnit,
  }));
}
