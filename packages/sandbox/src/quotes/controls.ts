import { newId } from '../basket/baskets.js';
import type { World } from '../world.js';
import { askedTerms, type Quote } from './quotes.js';

export interface QuoteSummary {
  id: string;
  number: string;
  owner: string;
  name: string;
  description?: string;
  state: 'new' | 'submitted' | 'responded' | 'rejected' | 'expired';
  /** `price` is the net cents for one unit. */
  lines: { sku: string; quantity: number; price: number }[];
}

export interface QuoteAnswer {
  /** Net cents for one unit, by SKU. */
  prices?: Record<string, number>;
  /** Off the other lines. 10 by default. */
  discountPercent?: number;
  /** By SKU, where the seller offers another quantity. */
  quantities?: Record<string, number>;
  comment?: string;
  /** Epoch milliseconds or ISO 8601. By default from now on, for 30 days. */
  validFrom?: number | string;
  validTo?: number | string;
}

export interface QuoteControls {
  /** Open requests, then quotes, each with the latest last. */
  quotes(): QuoteSummary[];
  /** Answers a submitted request as its seller, or revises a quote. Returns the quote's id. */
  answerQuote(id: string, answer?: QuoteAnswer): string;
}

const VALIDITY_MS = 30 * 86_400_000;

function dateOf(value: number | string): Date {
  const date = new Date(value);
  if (Number.isNaN(date.getTime())) throw new Error(`A quote's validity needs dates, not ${JSON.stringify(value)}.`);
  return date;
}

function answerQuote({ quoting, switches }: World, id: string, answer: QuoteAnswer): string {
  const { prices = {}, quantities = {}, discountPercent = 10, comment } = answer;
  const earlier = quoting.quotes.get(id);
  const request = quoting.requests.get(id);
  if (!earlier && (!request?.submitted || request.answer))
    throw new Error(`The sandbox has no quote or submitted request "${id}".`);
  const asked =
    earlier?.lines ??
    request!.lines.map((line) => ({ product: line.product, asked: askedTerms(line, request!.currency) }));
  const stranger = Object.keys({ ...prices, ...quantities }).find((sku) =>
    asked.every(({ product }) => product.sku !== sku),
  );
  if (stranger) throw new Error(`The request has no line for "${stranger}".`);
  const lines = asked.map(({ product, asked }) => {
    const price = prices[product.sku] ?? Math.round(asked.price * (1 - discountPercent / 100));
    if (!Number.isInteger(price) || price < 0) throw new Error(`A price must be whole cents, not ${price}.`);
    return { product, asked, offered: { price, quantity: quantities[product.sku] ?? asked.quantity } };
  });
  const quote: Quote = {
    ...(earlier ?? request!),
    id: earlier || switches.answeredRequests === 'replaced' ? id : newId(),
    lines,
    comment,
    validFrom: dateOf(answer.validFrom ?? Date.now()),
    validTo: dateOf(answer.validTo ?? Date.now() + VALIDITY_MS),
    isRejected: false,
  };
  quoting.quotes.set(quote.id, quote);
  if (request) request.answer = quote.id;
  return quote.id;
}

export function quoteControlsOf(world: World): QuoteControls {
  const { requests, quotes } = world.quoting;
  const headOf = ({
    id,
    number,
    user,
    name,
    description,
  }: Omit<Quote, 'lines' | 'validFrom' | 'validTo' | 'isRejected'>): Omit<QuoteSummary, 'state' | 'lines'> => ({
    id,
    number,
    owner: user,
    name,
    description,
  });
  return {
    quotes: () => [
      ...[...requests.values()]
        .filter(({ answer }) => !answer)
        .map((request): QuoteSummary => ({
          ...headOf(request),
          state: request.submitted ? 'submitted' : 'new',
          lines: request.lines.map((line) => ({ sku: line.product.sku, ...askedTerms(line, request.currency) })),
        })),
      ...[...quotes.values()].map((quote): QuoteSummary => ({
        ...headOf(quote),
        state: quote.isRejected ? 'rejected' : quote.validTo < new Date() ? 'expired' : 'responded',
        lines: quote.lines.map(({ product, offered }) => ({ sku: product.sku, ...offered })),
      })),
    ],
    answerQuote: (id, answer = {}) => answerQuote(world, id, answer),
  };
}
