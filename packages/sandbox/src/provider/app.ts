import { Hono } from 'hono';
import { paymentPage } from './page.js';
import { isOutcome, returnUrlOf, type Transactions } from './transactions.js';

/** The payment provider's site. */
export function createProvider(transactions: Transactions): Hono {
  return new Hono()
    .get('/pay/:id', (context) => {
      const transaction = transactions.find(context.req.param('id'));
      return transaction ? context.html(paymentPage(transaction)) : context.notFound();
    })
    .post('/pay/:id', async (context) => {
      const transaction = transactions.find(context.req.param('id'));
      const { outcome } = await context.req.parseBody();
      if (!transaction) return context.notFound();
      if (!isOutcome(outcome)) return context.text('outcome must be SUCCESS, CANCEL or FAILURE.', 400);
      if (!transaction.outcome) {
        transaction.outcome = outcome;
        transaction.notify?.(outcome);
      }
      return context.redirect(returnUrlOf(transaction, transaction.outcome), 303);
    })
    .notFound((context) => context.text('There is no such payment.', 404));
}
