import {
  type Basket,
  type BasketItem,
  type BasketOutcome,
  type BasketStore,
  IcmError,
  orderItems,
  ProductContext,
} from '@icm-elements/core';
import { basketOf, watchBasket } from './page-baskets.js';
import { cleanSku } from '../../base/product/clean-sku.js';
import type { BasketItemInput } from '../api/basket.js';
import { pageShop } from '../shops/page-shop.js';

export const pageBasket = (): BasketStore => basketOf(pageShop());

export async function read(): Promise<Basket | undefined> {
  const store = pageBasket();
  await store.refresh();
  if (store.error) throw store.error;
  return store.basket;
}

export async function add(inputs: BasketItemInput[]): Promise<BasketOutcome> {
  if (!inputs.length) throw new IcmError('refused', 'There is nothing to add. Name at least one SKU.');
  const store = pageBasket();
  return store.add((await Promise.all(inputs.map(itemsFor))).flat());
}

/** As the button does it: with the packing unit, and a retail set as its parts. */
async function itemsFor(input: BasketItemInput | null): Promise<BasketItem[]> {
  const sku = cleanSku(input?.sku);
  if (!sku) throw new IcmError('unknown-sku', 'An item has no SKU. Pass one such as { sku: "A-100", quantity: 2 }.');
  const context = new ProductContext(pageShop(), sku, {
    quantity: input!.quantity == null ? undefined : Number(input!.quantity),
  });
  context.customFields = input!.customFields ?? {};
  await Promise.all([context.load('details'), context.load('price'), context.load('stock').catch(() => {})]);
  const items = await orderItems(context);
  if (items.length) return items;
  const { min, max, step } = context.quantityRules;
  const reason =
    context.orderability === 'orderable'
      ? `in a quantity of ${context.quantity}. Use ${min} to ${max}, in steps of ${step}`
      : `(${context.orderability})`;
  throw new IcmError('refused', `${sku} cannot be ordered ${reason}.`, { sku });
}

export async function setQuantity(lineId: string, quantity: number): Promise<BasketOutcome> {
  if (!Number.isFinite(quantity) || quantity < 0)
    throw new IcmError(
      'refused',
      `${typeof quantity === 'number' ? quantity : JSON.stringify(quantity)} is no quantity. Use a number from 0.`,
    );
  const hasLine = (basket: Basket | undefined): boolean => Boolean(basket?.lines.some(({ id }) => id === lineId));
  if (!hasLine(pageBasket().basket) && !hasLine(await read())) {
    throw new IcmError(
      'refused',
      `The basket has no line ${JSON.stringify(lineId)}. Use the id of one of its lines, not a SKU.`,
    );
  }
  return pageBasket().setQuantity(lineId, quantity);
}

export function follow(listener: (basket: Basket | undefined) => void): () => void {
  const store = pageBasket();
  let told: string | undefined;
  const tell = (): void => {
    const text = JSON.stringify([store.basket]);
    if (store.status !== 'ready' || text === told) return;
    told = text;
    // On its own, so that a listener that throws breaks no change to the basket.
    const { basket } = store;
    queueMicrotask(() => listener(basket));
  };
  const stop = watchBasket(store.shop, tell);
  tell();
  return stop;
}
