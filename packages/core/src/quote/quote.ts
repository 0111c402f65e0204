import { valueOf, type WireAttribute } from '../catalog/attributes.js';
import { type Money, parseMoney, type WireMoney } from '../money.js';
import { isTrue, toList, toNumber, type WireBoolean, type WireList, type WireNumber } from '../util/wire.js';

/** The first two are a request's, the others those of the seller's answer. */
export type QuoteState = 'new' | 'submitted' | 'responded' | 'rejected' | 'expired';

/** A request or a quote, as lists tell of it. Dates are epoch milliseconds. */
export interface QuoteSummary {
  id: string;
  isRequest: boolean;
  number: string;
  /** Empty unless it has one beside its number. */
  name: string;
  lineCount?: number;
  created?: number;
  submitted?: number;
  validFrom?: number;
  validTo?: number;
  isRejected: boolean;
}

export interface QuoteTerms {
  quantity: number;
  unitPrice?: Money;
  price?: Money;
}

export interface QuoteLine extends QuoteTerms {
  id: string;
  sku: string;
  unit?: string;
  /** In a quote: what the request had. */
  original?: QuoteTerms;
}

export interface Quote extends QuoteSummary {
  note: string;
  sellerComment?: string;
  lines: QuoteLine[];
  total?: Money;
  originalTotal?: Money;
}

export interface WireQuoteLink {
  /** The id. */
  title?: string;
  attributes?: WireList<WireAttribute>;
}

type WireQuantity = { value?: WireNumber; unit?: string };

export interface WireQuoteLine extends Partial<
  Record<'singlePrice' | 'totalPrice' | 'originSinglePrice' | 'originTotalPrice', WireMoney>
> {
  id?: string;
  productSKU?: string;
  quantity?: WireQuantity;
  originQuantity?: WireQuantity;
}

export interface WireQuote extends Partial<
  Record<'creationDate' | 'submittedDate' | 'validFromDate' | 'validToDate', WireNumber>
> {
  type?: string;
  number?: string;
  displayName?: string;
  description?: string;
  sellerComment?: string;
  rejected?: WireBoolean;
  total?: WireMoney;
  originTotal?: WireMoney;
  /** A request has links, and a quote its lines. */
  items?: WireList<WireQuoteLink & WireQuoteLine>;
}

export function quoteState({ isRequest, submitted, isRejected, validTo }: QuoteSummary, now = Date.now()): QuoteState {
  if (isRequest) return submitted ? 'submitted' : 'new';
  return isRejected ? 'rejected' : (validTo ?? now) < now ? 'expired' : 'responded';
}

export const isQuoteValid = (quote: QuoteSummary, now = Date.now()): boolean =>
  quoteState(quote, now) === 'responded' && (quote.validFrom ?? now) <= now;

/** The PWA reads milliseconds, and the reference has ISO 8601. */
const parseTime = (value: unknown): number | undefined => (toNumber(value) ?? Date.parse(String(value))) || undefined;

function parseSummary(id: string, isRequest: boolean, field: (name: keyof WireQuote) => unknown): QuoteSummary {
  const [number, name] = [field('number'), field('displayName')].map((text) =>
    String((text as string | undefined) ?? ''),
  );
  return {
    id,
    isRequest,
    number: number!,
    name: name === number ? '' : name!,
    created: parseTime(field('creationDate')),
    submitted: parseTime(field('submittedDate')),
    validFrom: parseTime(field('validFromDate')),
    validTo: parseTime(field('validToDate')),
    isRejected: isTrue(field('rejected')),
  };
}

export const parseQuoteLink = ({ title, attributes }: WireQuoteLink, isRequest: boolean): QuoteSummary => ({
  ...parseSummary(title!, isRequest, (name) => valueOf(attributes, name === 'displayName' ? 'name' : name)),
  lineCount: toNumber(valueOf(attributes, 'lineItems')),
});

const parseTerms = (quantity?: WireQuantity, unitPrice?: WireMoney, price?: WireMoney): QuoteTerms => ({
  quantity: toNumber(quantity?.value) ?? 0,
  unitPrice: parseMoney(unitPrice),
  price: parseMoney(price),
});

export function parseQuote(id: string, isRequest: boolean, wire: WireQuote, lines: WireQuoteLine[]): Quote {
  return {
    ...parseSummary(id, isRequest, (name) => wire[name]),
    lineCount: toList(wire.items).length,
    note: wire.description ?? '',
    sellerComment: wire.sellerComment || undefined,
    total: parseMoney(wire.total),
    originalTotal: parseMoney(wire.originTotal),
    lines: lines.map((line, index) => ({
      id: line.id ?? String(index),
      sku: line.productSKU ?? '',
      unit: line.quantity?.unit || undefined,
      ...parseTerms(line.quantity, line.singlePrice, line.totalPrice),
      original:
        line.originSinglePrice &&
        parseTerms(line.originQuantity ?? line.quantity, line.originSinglePrice, line.originTotalPrice),
    })),
  };
}
