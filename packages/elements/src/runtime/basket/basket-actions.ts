import {
  type Basket,
  type BasketItem,
  type BasketOutcome,
  type BasketStore,
  cleanSku,
  type CustomFields,
  IcmError,
  orderItems,
  ProductContext,
} from '@icm-elements/core';
import { logOnce } from '../report.js';
import { pageShop } from '../shops/page-shop.js';
import { basketOf, refreshBasket, watchBasket } from './page-baskets.js';

export interface BasketItemInput {
  sku: string;
  /** The product's minimum by default. */
  quantity?: number;
  customFields?: CustomFields;
  /** The SKU of one of the product's warranties. */
  warranty?: string;
}

const pageBasket = (): BasketStore => basketOf(pageShop());

export async function get(): Promise<Basket | undefined> {
  const store = pageBasket();
  await store.refresh();
  if (store.error) throw store.error;
  return store.basket;
}

export const refresh = (): Promise<void> => refreshBasket(pageShop());

export async function add(
  items: string | BasketItemInput | BasketItemInput[],
  quantity?: number,
): Promise<BasketOutcome> {
  const inputs = typeof items === 'object' ? [items].flat() : [{ sku: items, quantity }];
  if (!inputs.length) throw new IcmError('refused', 'There is nothing to add. Name at least one SKU.');
  const store = pageBasket();
  return store.add((await Promise.all(inputs.map(itemsForInput))).flat());
}

/** As the button does it: with the packing unit, and a retail set as its parts. */
async function itemsForInput(input: BasketItemInput | null): Promise<BasketItem[]> {
  const sku = cleanSku(input?.sku);
  if (!sku) throw new IcmError('unknown-sku', 'An item has no SKU. Pass one such as { sku: "A-100", quantity: 2 }.');
  const context = new ProductContext(pageShop(), sku, {
    quantity: input!.quantity == null ? undefined : Number(input!.quantity),
  });
  context.customFields = input!.customFields ?? {};
  context.warranty = input!.warranty;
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
  if (!hasLine(pageBasket().basket) && !hasLine(await get())) {
    throw new IcmError(
      'refused',
      `The basket has no line ${JSON.stringify(lineId)}. Use the id of one of its lines, not a SKU.`,
    );
  }
  return pageBasket().setQuantity(lineId, quantity);
}

export const remove = (lineId: string): Promise<BasketOutcome> => setQuantity(lineId, 0);

export const addCode = (code: string): Promise<BasketOutcome> => pageBasket().addCode(code);

export const removeCode = (code: string): Promise<BasketOutcome> => pageBasket().removeCode(code);

function watch(store: BasketStore, listener: (basket: Basket | undefined) => void, signal: AbortSignal): void {
  let told: string | undefined;
  const tell = (): void => {
    const text = JSON.stringify([store.basket]);
    if (store.status !== 'ready' || text === told) return;
    told = text;
    // On its own, so that a listener that throws breaks no change to the basket.
    const { basket } = store;
    queueMicrotask(() => signal.aborted || listener(basket));
  };
  signal.addEventListener('abort', watchBasket(store.shop, tell));
  tell();
}

/** Starts a moment later, so that settings which are given right after the call count. */
export function follow(listener: (basket: Basket | undefined) => void, signal: AbortSignal): void {
  Promise.resolve()
    .then(() => signal.aborted || watch(pageBasket(), listener, signal))
    .catch((error: Error) => logOnce('error', error.message));
}
