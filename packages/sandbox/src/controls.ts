import { randomUUID } from 'node:crypto';
import type { Mail } from './accounts.js';
import { type BasketSummary, summaryOf } from './basket/summary.js';
import { type ReviewControls, reviewControlsOf } from './catalogue/review-controls.js';
import type { Amounts, Product } from './catalogue/types.js';
import type { Customer } from './customers.js';
import type { Fault } from './http/faults.js';
import { CURRENCIES } from './money.js';
import { type OrderControls, orderControlsOf } from './orders/controls.js';
import { type QuoteControls, quoteControlsOf } from './quotes/controls.js';
import { type Switches, withSwitches } from './switches.js';
import { customerOf, type LoggedRequest, type World } from './world.js';

/** What a test can see of a sandbox, and do to it. */
export interface SandboxControls extends OrderControls, QuoteControls, ReviewControls {
  /** The latest REST requests, preflights included, in the order of their arrival. */
  requests: LoggedRequest[];
  baskets(): BasketSummary[];
  /** The owner that a valid token stands for. */
  ownerOf(token: string): string | undefined;
  configure(switches: Partial<Switches>): void;
  fail(fault: Fault): void;
  clearFaults(): void;
  /** All tokens by default. With `kind: 'access'`, refresh tokens stay valid. */
  expireTokens(which?: { owner?: string; kind?: 'access' | 'refresh' }): void;
  expireBaskets(which?: { owner?: string }): void;
  /** Replaces a customer with the same login. */
  addCustomer(customer: Customer): void;
  /** An access token, as if the customer had signed in at the storefront. */
  tokenFor(login: string): string;
  setStock(sku: string, stock: number): void;
  /** Gross cents before a customer's discount, in both currencies. Baskets follow at once, and orders do not. */
  setPrice(sku: string, cents: number): void;
  /** Does what a procurement system's set-up request does. Returns the query of the link that it would open. */
  startCxmlPunchout(login: string, returnUrl: string): string;
  /** The latest last. */
  mails: Mail[];
  /** Sends the mail that asks a customer to confirm a request for their data. */
  requestData(login: string): Mail;
  wishlists(login: string): { title: string; skus: string[] }[];
  /** A business user's wishlists, with the quantity of each SKU. */
  orderTemplates(login: string): { title: string; items: Record<string, number> }[];
  addOrderTemplate(login: string, title: string, items: Record<string, number>): void;
  /** Forgets requests, faults, tokens, baskets, orders, wishlists and mails, and puts switches, prices and addresses back. */
  reset(): void;
}

export function controlsOf(world: World): SandboxControls {
  const { switches: initialSwitches, tokens, baskets, faults, customers } = world;
  const tokenFor = (login: string): string => tokens.issue(customerOf(world, login).login, 'access', world.switches);
  const productOf = (sku: string): Product => {
    const product = world.catalogue.find(sku);
    if (!product) throw new Error(`The sandbox has no product "${sku}".`);
    return product;
  };
  const initialPrices = new Map<Product, Amounts | undefined>();
  return {
    ...orderControlsOf(world),
    ...quoteControlsOf(world),
    ...reviewControlsOf(world),
    requests: world.requests,
    baskets: () => baskets.all.map((basket) => summaryOf(basket)),
    ownerOf: (token) => tokens.userOf(token),
    configure: (changes) => void (world.switches = withSwitches(changes, world.switches)),
    fail: (fault) => faults.add(fault),
    clearFaults: () => faults.clear(),
    expireTokens: ({ owner, kind } = {}) =>
      tokens.revoke((issued) => issued.user === (owner ?? issued.user) && issued.kind === (kind ?? issued.kind)),
    expireBaskets: ({ owner } = {}) =>
      owner ? baskets.of(owner).forEach((basket) => baskets.delete(basket)) : baskets.clear(),
    addCustomer: (customer) => void customers.set(customer.login, { ...customer }),
    tokenFor,
    setStock: (sku, stock) => void (productOf(sku).stock = stock),
    setPrice(sku, cents) {
      const product = productOf(sku);
      if (!Number.isInteger(cents) || cents < 0) throw new Error(`A price must be whole cents, not ${cents}.`);
      if (!initialPrices.has(product)) initialPrices.set(product, product.price);
      product.price = Object.fromEntries(CURRENCIES.map((currency) => [currency, cents]));
    },
    startCxmlPunchout(login, returnUrl) {
      const query = { sid: randomUUID(), 'access-token': tokenFor(login) };
      world.punchouts.set(query.sid, { basketId: baskets.create(login, 'USD').id, returnUrl });
      return new URLSearchParams(query).toString();
    },
    mails: world.accounts.mails,
    requestData: (login) => world.accounts.mailDataRequest(login, world.switches.mailLinks),
    wishlists: (login) =>
      world.accounts.wishlistsOf(login).map(({ title, items }) => ({ title, skus: [...items.keys()] })),
    orderTemplates: (login) =>
      world.accounts.wishlistsOf(login).map(({ title, items }) => ({
        title,
        items: Object.fromEntries([...items].map(([sku, { quantity }]) => [sku, quantity])),
      })),
    addOrderTemplate: (login, title, items) => world.accounts.addWishlist(login, title, items),
    reset() {
      for (const store of [faults, tokens, baskets, world.punchouts, world.accounts, world.usersWithoutCustomer])
        store.clear();
      for (const [product, price] of initialPrices) product.price = price;
      for (const store of [initialPrices, world.addressBooks, world.purchases, world.transactions]) store.clear();
      world.quoting.clear();
      world.reviews.clear();
      world.tacton.clear();
      world.requests.length = 0;
      world.switches = initialSwitches;
    },
  };
}
