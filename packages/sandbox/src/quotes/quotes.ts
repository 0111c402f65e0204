import { newId } from '../basket/baskets.js';
import { unitPriceAt } from '../catalogue/catalogue.js';
import type { Product } from '../catalogue/types.js';
import { type Currency, times, withTaxSplit } from '../money.js';

export interface RequestLine {
  id: string;
  product: Product;
  quantity: number;
}

export interface QuoteRequest {
  id: string;
  number: string;
  user: string;
  currency: Currency;
  name: string;
  description?: string;
  created: Date;
  submitted?: Date;
  lines: RequestLine[];
  /** The id of the quote that answers it. */
  answer?: string;
}

/** `price` is the net cents for one unit. */
export type Terms = Record<'quantity' | 'price', number>;

export interface Quote extends Omit<QuoteRequest, 'lines' | 'submitted' | 'answer'> {
  lines: { product: Product; asked: Terms; offered: Terms }[];
  comment?: string;
  validFrom: Date;
  validTo: Date;
  isRejected: boolean;
}

export const askedTerms = ({ product, quantity }: RequestLine, currency: Currency): Terms => ({
  quantity,
  price: withTaxSplit(unitPriceAt(product, quantity, currency) ?? 0, currency).net,
});

export const totalOf = (...terms: Terms[]): number =>
  terms.reduce((sum, { price, quantity }) => sum + times({ gross: 0, net: price }, quantity).net, 0);

export const isValid = ({ isRejected, validFrom, validTo }: Quote, now = new Date()): boolean =>
  !isRejected && validFrom <= now && now <= validTo;

const MAX_REQUESTS = 20_000;

export class Quoting {
  /** Both by id, the oldest first. */
  readonly requests = new Map<string, QuoteRequest>();
  readonly quotes = new Map<string, Quote>();
  #count = 0;

  create(user: string, currency: Currency): QuoteRequest {
    const number = String(++this.#count).padStart(7, '0');
    const request: QuoteRequest = { id: newId(), number, user, currency, name: number, created: new Date(), lines: [] };
    this.requests.set(request.id, request);
    if (this.requests.size > MAX_REQUESTS) this.requests.delete(this.requests.keys().next().value!);
    return request;
  }

  clear(): void {
    this.requests.clear();
    this.quotes.clear();
    this.#count = 0;
  }
}
