import { customerNoOf } from '../customers.js';
import { wireMoney } from '../money.js';
import { askedTerms, type Quote, type QuoteRequest, type RequestLine, totalOf } from '../quotes/quotes.js';
import { type Call, uriOf } from './call.js';
import { unlessEmpty } from './replies.js';

const moneyWire = (cents: number, currency: string): object => ({ type: 'Money', ...wireMoney(cents, currency) });

const quantityWire = (value: number, unit = ''): object => ({ type: 'Quantity', value, unit });

const dateWire = ({ switches }: Call, date: Date | undefined): number | string | undefined =>
  switches.quoteDates === 'number' ? date?.getTime() : date?.toISOString();

/** Its title is the id. */
export const quoteLink = (call: Call, ...path: string[]): object => ({
  type: 'Link',
  title: path.at(-1),
  uri: uriOf(call, 'customers', customerNoOf(call.customer!), 'users', call.customer!.login, ...path),
});

export const lineLinks = (call: Call, { id, lines }: QuoteRequest): object[] =>
  lines.map((line) => quoteLink(call, 'quoterequests', id, 'items', line.id));

/** @param attrs The comma list of the attributes that were asked for. */
export function listedLink(call: Call, entry: QuoteRequest | Quote, attrs = ''): object {
  const isQuote = 'validTo' in entry;
  const known: [name: string, type: string, value: unknown][] = [
    ['number', 'String', entry.number],
    ['name', 'String', entry.name],
    ['lineItems', 'Integer', entry.lines.length],
    ['creationDate', 'Date', dateWire(call, entry.created)],
    ['submittedDate', 'Date', isQuote ? undefined : dateWire(call, entry.submitted)],
    ['validFromDate', 'Date', isQuote ? dateWire(call, entry.validFrom) : undefined],
    ['validToDate', 'Date', isQuote ? dateWire(call, entry.validTo) : undefined],
    ['rejected', 'Boolean', isQuote ? entry.isRejected : undefined],
  ];
  const attributes = known
    .filter(([name, , value]) => value !== undefined && attrs.split(',').includes(name))
    .map(([name, type, value]) => ({ name, type, value }));
  return { ...quoteLink(call, isQuote ? 'quotes' : 'quoterequests', entry.id), attributes: unlessEmpty(attributes) };
}

const headWire = (call: Call, { id, number, name, description, created }: QuoteRequest | Quote): object => ({
  id,
  number,
  displayName: name,
  description,
  creationDate: dateWire(call, created),
});

export function requestLineWire({ currency }: QuoteRequest, line: RequestLine): object {
  const terms = askedTerms(line, currency);
  return {
    type: 'QuoteRequestLineItem',
    id: line.id,
    productSKU: line.product.sku,
    quantity: quantityWire(line.quantity, line.product.unit),
    singlePrice: moneyWire(terms.price, currency),
    totalPrice: moneyWire(totalOf(terms), currency),
  };
}

export const requestWire = (call: Call, request: QuoteRequest): object => ({
  type: 'QuoteRequest',
  ...headWire(call, request),
  editable: !request.submitted,
  submitted: Boolean(request.submitted),
  submittedDate: dateWire(call, request.submitted),
  total: moneyWire(totalOf(...request.lines.map((line) => askedTerms(line, request.currency))), request.currency),
  items: unlessEmpty(lineLinks(call, request)),
});

export function quoteWire(call: Call, quote: Quote): object {
  const { lines, currency } = quote;
  return {
    type: 'Quote',
    ...headWire(call, quote),
    sellerComment: quote.comment,
    validFromDate: dateWire(call, quote.validFrom),
    validToDate: dateWire(call, quote.validTo),
    rejected: quote.isRejected,
    originTotal: moneyWire(totalOf(...lines.map(({ asked }) => asked)), currency),
    total: moneyWire(totalOf(...lines.map(({ offered }) => offered)), currency),
    items: lines.map(({ product, asked, offered }) => ({
      type: 'QuoteLineItem',
      productSKU: product.sku,
      originQuantity: quantityWire(asked.quantity, product.unit),
      originSinglePrice: moneyWire(asked.price, currency),
      originTotalPrice: moneyWire(totalOf(asked), currency),
      quantity: quantityWire(offered.quantity, product.unit),
      singlePrice: moneyWire(offered.price, currency),
      totalPrice: moneyWire(totalOf(offered), currency),
    })),
  };
}
