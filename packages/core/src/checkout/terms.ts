import { type Address, addressInputOf } from '../address/address.js';
import type { Basket } from '../basket/basket.js';
import type { Purchase } from './purchase.js';

const written = (address: Address | undefined): unknown => [addressInputOf(address), address?.otherLines];

/** Each thing that a shopper agrees to with their press, and what tells its states apart. */
const TERMS = {
  total: ({ totals }: Purchase) => totals?.payable,
  items: ({ id, lines }: Basket) => [
    id,
    lines.map(({ sku, quantity, warranty = '' }) => `${quantity} ${sku}${warranty}`).sort(),
  ],
  approval: ({ approvers }: Purchase) => Boolean(approvers),
  invoiceAddress: ({ invoiceAddress }: Purchase) => written(invoiceAddress),
  shippingAddress: ({ shippingAddress }: Purchase) => written(shippingAddress),
  shippingMethod: ({ shippingMethod }: Purchase) => shippingMethod,
  payment: ({ payment }: Purchase) => payment?.instrumentId,
  reference: ({ reference }: Purchase) => reference,
  message: ({ message }: Purchase) => message,
  deliveryDate: ({ deliveryDate }: Purchase) => deliveryDate,
  costCenter: ({ costCenter }: Purchase) => costCenter,
  taxId: ({ taxId }: Purchase) => taxId,
};

export type Term = keyof typeof TERMS;

/** A digest for each term, so that storage can hold them without holding an address. */
export type Terms = Record<Term, number>;

/** FNV-1a. It guards against change, not against attack. */
function digest(value: unknown): number {
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify([value])) hash = Math.imul(hash ^ letter.codePointAt(0)!, 0x01000193);
  return hash;
}

export const termsOf = (purchase: Purchase): Terms =>
  Object.fromEntries(Object.entries(TERMS).map(([term, read]) => [term, digest(read(purchase))])) as Terms;

/** Nobody has agreed to a basket without a total. */
export const changedTerms = (agreed: Terms, now: Purchase): Term[] =>
  now.totals?.payable
    ? (Object.keys(TERMS) as Term[]).filter((term) => agreed[term] !== digest(TERMS[term](now)))
    : ['total'];

/** The same for baskets with the same lines, and for no basket and an empty one. */
export const itemsDigest = (basket: Basket | undefined): number =>
  basket?.lines.length ? digest(TERMS.items(basket)) : 0;
