import { randomBytes } from 'node:crypto';
import type { Product } from '../catalogue/types.js';
import type { Customer } from '../customers.js';
import type { Currency } from '../money.js';
import type { Fields } from './custom-fields.js';
import { type ShipToAddress, shipToOf } from './shipping.js';

export interface Line {
  id: string;
  product: Product;
  quantity: number;
  fields: Fields;
  isGift?: boolean;
  shippingMethod?: string;
}

export interface Basket {
  id: string;
  user: string;
  currency: Currency;
  lines: Line[];
  codes: string[];
  fields: Fields;
  isCalculated: boolean;
  readonly shipTo?: ShipToAddress;
}

const MAX_BASKETS = 20_000;

export const newId = (): string => randomBytes(12).toString('base64url');

export class Baskets {
  /** In the order of their last change. */
  readonly #baskets = new Set<Basket>();
  readonly #customers: Map<string, Customer>;

  constructor(customers: Map<string, Customer>) {
    this.#customers = customers;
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
    const customers = this.#customers;
    const basket = {
      id: newId(),
      user,
      currency,
      lines: [],
      codes: [],
      fields: new Map<string, string>(),
      isCalculated: true,
      // A test may replace the customer while they have a basket.
      get shipTo(): ShipToAddress | undefined {
        return shipToOf(customers.get(user));
      },
    };
    this.touch(basket);
    if (this.#baskets.size > MAX_BASKETS) this.#baskets.delete(this.all[0]!);
    return basket;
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
