import type { BasketStore } from '../basket/basket-store.js';
import type { Basket } from '../basket/basket.js';
import { type BasketOutcome, parseOutcome, UNREMARKABLE } from '../basket/outcome.js';
import type { Write } from '../basket/waiting-writes.js';
import { IcmError, toIcmError } from '../errors.js';

export const holdsQuote = (basket: Basket | undefined, id: string): boolean =>
  Boolean(basket?.lines.some(({ quoteId }) => quoteId === id));

/**
 * Puts a quote's lines into the basket at their offered prices, unless they are there. Removing one removes them all.
 * @throws {IcmError} `refused` with ICM's reasons, such as for one that has expired.
 */
export function addQuoteToBasket(store: BasketStore, id: string, origin?: unknown): Promise<BasketOutcome> {
  const write: Write = async (api, basket) => {
    // A basket that could not be read just now may hold it, from a press whose answer was lost.
    if (store.error) throw store.error;
    if (holdsQuote(basket, id)) return UNREMARKABLE;
    try {
      return parseOutcome(
        await api.send({ method: 'POST', path: [basket.id, 'quotes'], body: { id, calculated: true } }),
      );
    } catch (thrown) {
      const { status, feedback } = toIcmError(thrown);
      if (status !== 404 || feedback.length) throw thrown;
      throw new IcmError(
        'refused',
        'This ICM cannot put a quote into a basket (status 404). That needs 7.10.38 or later.',
      );
    }
  };
  return store.changeBasket(write, () => holdsQuote(store.basket, id), { reason: 'add', origin });
}
