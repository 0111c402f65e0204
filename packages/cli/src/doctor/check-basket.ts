import {
  BasketStore,
  type IcmError,
  messagesOf,
  orderItems,
  ProductContext,
  type Shop,
  stepQuantity,
} from '@icm-elements/core';
import { checkPayment } from './check-payment.js';
import type { Findings } from './findings.js';

/** Adds a product to a new anonymous basket, checks how it could be paid, and removes the product again. */
export async function checkBasket(findings: Findings, shop: Shop, sku: string | undefined): Promise<void> {
  const nameAnother = 'Name a simple product that is in stock with --sku.';
  if (!sku) return findings.problem('Basket', 'There is no product to add.', nameAnother);
  const store = new BasketStore(shop);
  try {
    const context = new ProductContext(shop, sku);
    await Promise.all([context.load('product'), context.load('stock')]);
    context.quantity = stepQuantity(NaN, 1, context.quantityRules);
    const items = await orderItems(context);
    if (!items.length)
      return findings.problem('Basket', `${sku} cannot be ordered (${context.orderability}).`, nameAnother);
    await store.add(items);
    const lines = store.basket?.lines ?? [];
    if (lines.length) await checkPayment(findings, store);
    for (const { id } of lines) await store.remove(id);
    if (lines.length && !store.basket?.lines.length)
      findings.ok('Basket', `${sku} was added and removed. The empty basket will expire.`);
    else
      findings.problem(
        'Basket',
        lines.length ? `${sku} stayed in the basket after its removal.` : `${sku} did not appear in the basket.`,
        'Check that nothing caches the baskets resource.',
      );
  } catch (thrown) {
    const { message, feedback = [] } = thrown as IcmError;
    findings.problem(
      'Basket',
      messagesOf(feedback).join(' ') || message,
      'Check that anonymous visitors may get a token and use baskets in this channel.',
    );
  }
}
