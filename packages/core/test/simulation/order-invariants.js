import assert from 'node:assert/strict';

/** What a shopper agrees to, of a basket on screen or of an order in the sandbox. */
export const termsOf = (basketId, cents, lines, streets, paymentMethod) =>
  [basketId, cents, ...lines.map(({ sku, quantity }) => `${quantity} ${sku}`), ...streets, paymentMethod].join();

/**
 * @param orders All that ICM made, with requisitions and those that were rolled back.
 * @param presses The terms on screen at each press, and the kind of its outcome.
 * @param words Each outcome that a tab has given, with the basket that it was about.
 */
export function checkOrders(orders, presses, words) {
  for (const { basketId, total, lines, invoiceAddress, shippingAddress, paymentMethod } of orders) {
    const streets = [invoiceAddress.addressLine1, shippingAddress.addressLine1];
    const terms = termsOf(basketId, total, lines, streets, paymentMethod);
    assert.ok(
      presses.some((press) => press.terms === terms && !['changed', 'unsaved'].includes(press.kind)),
      `an order was made on terms that no press was for: ${terms}`,
    );
  }

  const standing = orders.filter(({ status }) => status !== 'ROLLED_BACK');
  const baskets = standing.map(({ basketId }) => basketId);
  assert.equal(new Set(baskets).size, baskets.length, 'a basket was ordered twice');

  const isUnpaid = ({ stage }) => stage === 'at_provider' || stage === 'redirect_urls_required';
  for (const { kind, basketId } of words)
    if (kind === 'placed')
      assert.ok(
        standing.some((order) => order.basketId === basketId && !isUnpaid(order)),
        `${basketId} was shown as an order, and is none`,
      );

  const counts = { orders: standing.length, rolledBack: orders.length - standing.length, untold: 0 };
  for (const order of standing) {
    const said = words.filter(({ basketId }) => basketId === order.basketId);
    const receipts = said.filter(({ kind }) => kind === 'placed');
    const news = receipts.filter(({ isNew }) => isNew).length;
    assert.equal(news, Math.min(receipts.length, 1), `the order of ${order.basketId} was new ${news} times`);
    if (receipts.length) continue;
    const last = said.at(-1)?.kind;
    assert.ok(
      last === 'unknown' || (isUnpaid(order) && ['unpaid', 'redirect'].includes(last)),
      `the order of ${order.basketId} is lost: the last word was ${last}`,
    );
    if (last === 'unknown') counts.untold++;
  }
  return counts;
}
