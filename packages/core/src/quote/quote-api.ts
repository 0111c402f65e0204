import type { CustomerCalls } from '../account/customer-calls.js';
import type { WirePage } from '../catalog/paging.js';
import type { IcmRequest } from '../http/request.js';
import type { Shop } from '../shop.js';
import { limit } from '../util/limit.js';
import { toList } from '../util/wire.js';
import {
  parseQuote,
  parseQuoteLink,
  type Quote,
  type QuoteSummary,
  type WireQuote,
  type WireQuoteLine,
  type WireQuoteLink,
} from './quote.js';

export const REQUESTS = 'quoterequests';
export const QUOTES = 'quotes';
const LISTED = 'number,name,lineItems,creationDate';
const LINES_AT_ONCE = 6;

export const pathOf = ({ id, isRequest }: Pick<QuoteSummary, 'id' | 'isRequest'>): string[] => [
  isRequest ? REQUESTS : QUOTES,
  id,
];

/** The calls of ICM's quoting resources, for one business user. It keeps no state. */
export class QuoteApi {
  readonly #shop: Shop;
  readonly #calls: CustomerCalls;

  constructor(shop: Shop, calls: CustomerCalls) {
    this.#shop = shop;
    this.#calls = calls;
  }

  /** Requests and quotes, the newest first. ICM does not page them. */
  async list(): Promise<QuoteSummary[]> {
    const read = async (name: string, attrs: string): Promise<QuoteSummary[]> => {
      const page = await this.#send<WirePage<WireQuoteLink>>({ path: [name], query: { attrs: `${LISTED},${attrs}` } });
      return toList(page.elements).map((link) => parseQuoteLink(link, name === REQUESTS));
    };
    const both = await Promise.all([
      read(REQUESTS, 'submittedDate'),
      read(QUOTES, 'validFromDate,validToDate,rejected'),
    ]);
    // A quote takes the place of a request with its id.
    return [...new Map(both.flat().map((each) => [each.id, each])).values()].sort(
      (a, b) => (b.created ?? 0) - (a.created ?? 0) || b.number.localeCompare(a.number),
    );
  }

  async read({ id, isRequest: wasRequest }: Pick<QuoteSummary, 'id' | 'isRequest'>): Promise<Quote> {
    const path = pathOf({ id, isRequest: wasRequest });
    const wire = await this.#send<WireQuote>({ path });
    // ICM may redirect from a request to the quote that has just answered it.
    const isRequest = wasRequest && wire.type !== 'Quote';
    const inTurn = limit(LINES_AT_ONCE);
    const readLine = async ({ title }: WireQuoteLink): Promise<WireQuoteLine> => ({
      ...(await inTurn(() => this.#send<WireQuoteLine>({ path: [...path, 'items', title!] }))),
      id: title,
    });
    const items = toList(wire.items);
    return parseQuote(id, isRequest, wire, isRequest ? await Promise.all(items.map(readLine)) : items);
  }

  /** Resolves to the new request's id. */
  async create(query?: IcmRequest['query']): Promise<string | undefined> {
    return (await this.#send<WireQuoteLink>({ method: 'POST', path: [REQUESTS], query })).title;
  }

  write(method: IcmRequest['method'], path: string[], body?: object): Promise<unknown> {
    return this.#send({ method, path, body, ignoresAnswer: true });
  }

  async #send<Body>(request: IcmRequest): Promise<Body> {
    const { locale, currency } = await this.#shop.configure();
    return this.#calls.send<Body>({ ...request, path: [...this.#calls.userPath, ...request.path], locale, currency });
  }
}
