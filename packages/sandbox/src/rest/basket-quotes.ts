import type { Context } from 'hono';
import { type Basket, newId } from '../basket/baskets.js';
import { feedback } from '../basket/feedback.js';
import { isValid } from '../quotes/quotes.js';
import { forBasket, markChanged } from './basket-handlers.js';
import { bodyOf, type Call, routes } from './call.js';
import { plain, refusal } from './replies.js';

function addQuote(call: Call, basket: Basket): Response {
  const { quoting, switches, locale, user } = call;
  if (!switches.quoting || !switches.basketQuotes) return plain(404, 'Not Found');
  const quote = quoting.quotes.get(bodyOf<{ id?: string }>(call)?.id ?? '');
  if (!quote || quote.user !== user || !isValid(quote)) return refusal(422, feedback('quoteInvalid', locale));
  if (quote.currency !== basket.currency) return refusal(422, feedback('quoteCurrency', locale));
  if (switches.quoteAgain === 'refuse' && basket.lines.some((line) => line.quote?.id === quote.id))
    return refusal(422, feedback('quoteThere', locale));
  for (const { product, offered } of quote.lines) {
    const { quantity, price } = offered;
    basket.lines.push({ id: newId(), product, quantity, fields: new Map(), quote: { id: quote.id, price } });
  }
  markChanged(call, basket);
  return Response.json({ data: { id: quote.id, number: quote.number, displayName: quote.name } }, { status: 201 });
}

function removeQuote(call: Call, basket: Basket, request: Context['req']): Response {
  const kept = basket.lines.filter(({ quote }) => quote?.id !== request.param('quote'));
  if (kept.length === basket.lines.length) return refusal(404, feedback('noLine', call.locale));
  basket.lines = kept;
  markChanged(call, basket);
  return Response.json({ infos: [feedback('removed', call.locale)] });
}

export const basketQuoteRoutes = routes()
  .post('/baskets/:basket/quotes', forBasket(addQuote))
  .delete('/baskets/:basket/quotes/:quote', forBasket(removeQuote));
