import { randomBytes } from 'node:crypto';
import type { Address } from '../addresses/address.js';
import type { Product } from '../catalogue/types.js';
import type { Warranty } from '../catalogue/warranties.js';
import type { Currency } from '../money.js';
import type { Instrument, Payment } from '../payment/instruments.js';
import type { Fields } from './custom-fields.js';

export interface Line {
  id: string;
  product: Product;
  quantity: number;
  fields: Fields;
  warranty?: Warranty;
  isGift?: boolean;
  /** The quote that it came with, and its net cents for one unit there. */
  quote?: { id: string; price: number };
  shippingMethod?: string;
  desiredDelivery?: string;
}

export interface Attribute {
  name: string;
  type: string;
  value: unknown;
}

export type Details = Partial<Record<'reference' | 'messageToMerchant' | 'costCenter', string>>;

export interface Recurrence {
  interval: string;
  startDate: string;
}

export interface Basket {
  id: string;
  user: string;
  currency: Currency;
  lines: Line[];
  codes: string[];
  fields: Fields;
  isCalculated: boolean;
  /** Its own, beside those that its customer has saved. */
  addresses: Address[];
  invoiceTo?: Address;
  shipTo?: Address;
  /** The one that a client chose. */
  shippingMethod?: string;
  instruments: Instrument[];
  payment?: Payment;
  attributes: Attribute[];
  details: Details;
  recurrence?: Recurrence;
  /** While its order is being placed. */
  isLocked?: boolean;
}

const MAX_BASKETS = 20_000;

export const newId = (): string => randomBytes(12).toString('base64url');

export class Baskets {
  /** In the order of their last change. */
  readonly #baskets = new Set<Basket>();
  readonly #presetShipTo: (user: string) => Address | undefined;

  /** @param presetShipTo Where a user's baskets go until they are given an address. */
  constructor(presetShipTo: (user: string) => Address | undefined) {
    this.#presetShipTo = presetShipTo;
  }

  get all(): Basket[] {
    return [...this.#baskets];
  }

  /** The last changed first. */
  of(user: string | undefined): Basket[] {
    return this.all.filter((basket) => basket.user === user).reverse();
  }

  find(user: string | undefined, id: string): Basket | undefined {
    return this.of(user).find((basket) => id === 'current' || basket.id === id);
  }

  create(user: string, currency: Currency): Basket {
    const presetShipTo = this.#presetShipTo;
    let assigned: Address | undefined;
    const basket: Basket = {
      id: newId(),
      user,
      currency,
      lines: [],
      codes: [],
      fields: new Map<string, string>(),
      isCalculated: true,
      addresses: [],
      instruments: [],
      attributes: [],
      details: {},
      // A test may replace the customer while they have a basket.
      get shipTo(): Address | undefined {
        return assigned ?? presetShipTo(user);
      },
      set shipTo(address) {
        assigned = address;
      },
    };
    this.touch(basket);
    if (this.#baskets.size > MAX_BASKETS) this.#baskets.delete(this.all[0]!);
    return basket;
  }

  forgetAddress(user: string, address: Address): void {
    for (const basket of this.of(user)) {
      basket.addresses = basket.addresses.filter((each) => each !== address);
      for (const role of ['invoiceTo', 'shipTo'] as const) if (basket[role] === address) basket[role] = undefined;
    }
  }

  touch(basket: Basket): void {
    this.#baskets.delete(basket);
    this.#baskets.add(basket);
  }

  delete(basket: Basket): void {
    this.#baskets.delete(basket);
  }

  clear(): void {
    this.#baskets.clear();
  }
}
