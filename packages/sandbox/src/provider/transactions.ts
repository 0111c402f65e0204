import { randomBytes } from 'node:crypto';
import type { Locale } from '../locales.js';
import type { Currency } from '../money.js';

export type Outcome = 'SUCCESS' | 'CANCEL' | 'FAILURE';
export type ReturnUrls = Record<'successUrl' | 'cancelUrl' | 'failureUrl', string>;

/** The `redirect` of a payment or an order, as a client sent it. */
export type WireRedirect = Partial<Record<keyof ReturnUrls | 'status' | 'parameters', unknown>>;

export interface PaymentRequest {
  cents: number;
  currency: Currency;
  locale: Locale;
  returnUrls: ReturnUrls;
  /** The provider's own call to the shop, which does not wait for the shopper's return. */
  notify?(outcome: Outcome): void;
}

export interface Transaction extends PaymentRequest {
  id: string;
  url: string;
  /** Only a shopper who has paid is given it. It has characters that need encoding. */
  signature: string;
  /** The first decision stands. */
  outcome?: Outcome;
}

const MAX_TRANSACTIONS = 20_000;
const URL_NAMES = { SUCCESS: 'successUrl', CANCEL: 'cancelUrl', FAILURE: 'failureUrl' } as const;

export const isOutcome = (value: unknown): value is Outcome => Object.keys(URL_NAMES).includes(value as string);

const isWebAddress = (url: unknown): boolean =>
  typeof url === 'string' && /^https?:\/\//.test(url) && URL.canParse(url);

export function returnUrlsIn({ successUrl, cancelUrl, failureUrl }: WireRedirect): ReturnUrls | undefined {
  const urls = { successUrl, cancelUrl, failureUrl };
  return Object.values(urls).every(isWebAddress) ? (urls as ReturnUrls) : undefined;
}

/** The shop's own query and fragment stay as they are. */
export function returnUrlOf({ id, signature, returnUrls }: Transaction, outcome: Outcome): string {
  const url = new URL(returnUrls[URL_NAMES[outcome]]);
  const own = new URLSearchParams({ txn: id, ...(outcome === 'SUCCESS' && { signature }) });
  url.search += `${url.search && '&'}${own.toString()}`;
  return url.href;
}

/** Whether the provider has been paid, and the client has passed on what it said. */
export function isProven({ id, signature, outcome }: Transaction, { parameters }: WireRedirect): boolean {
  const given = (Array.isArray(parameters) ? parameters : []) as ({ name?: unknown; value?: unknown } | null)[];
  const has = (name: string, value: string): boolean =>
    given.some((each) => each?.name === name && each.value === value);
  return outcome === 'SUCCESS' && has('txn', id) && has('signature', signature);
}

/** What the payment provider has been asked to collect. */
export class Transactions {
  /** The provider's, once it listens. */
  origin = '';
  readonly #byId = new Map<string, Transaction>();

  open(request: PaymentRequest): Transaction {
    const id = randomBytes(9).toString('hex');
    const signature = `+/${randomBytes(16).toString('base64')}`;
    const transaction = { ...request, id, signature, url: `${this.origin}/pay/${id}` };
    if (this.#byId.set(id, transaction).size > MAX_TRANSACTIONS) this.#byId.delete(this.#byId.keys().next().value!);
    return transaction;
  }

  find(id: string): Transaction | undefined {
    return this.#byId.get(id);
  }

  clear(): void {
    this.#byId.clear();
  }
}
