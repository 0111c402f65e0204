import { randomUUID } from 'node:crypto';
import type { Mail } from './accounts.js';
import type { Customer } from './customers.js';
import type { Fault } from './http/faults.js';
import { type Switches, withSwitches } from './switches.js';
import type { LoggedRequest, World } from './world.js';

export interface BasketSummary {
  id: string;
  /** A customer's login, or a random id for an anonymous visitor. */
  owner: string;
  currency: string;
  lines: {
    sku: string;
    quantity: number;
    customFields: Record<string, string>;
    /** Only if an add sent one. */
    shippingMethod?: string;
  }[];
  codes: string[];
  customFields: Record<string, string>;
}

/** What a test can see of a sandbox, and do to it. */
export interface SandboxControls {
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
  /** Does what a procurement system's set-up request does. Returns the query of the link that it would open. */
  startCxmlPunchout(login: string, returnUrl: string): string;
  /** The latest last. */
  mails: Mail[];
  /** Sends the mail that asks a customer to confirm a request for their data. */
  requestData(login: string): Mail;
  wishlists(login: string): { title: string; skus: string[] }[];
  /** Forgets requests, faults, tokens, baskets, wishlists and mails, and puts the switches back. */
  reset(): void;
}

export function controlsOf(world: World): SandboxControls {
  const { switches: initialSwitches, tokens, baskets, faults, customers } = world;
  const tokenFor = (login: string): string => {
    if (!customers.has(login))
      throw new Error(`The sandbox has no customer "${login}". It has ${[...customers.keys()].join(', ')}.`);
    return tokens.issue(login, 'access', world.switches);
  };
  return {
    requests: world.requests,
    baskets: () =>
      baskets.all.map(({ id, user, currency, lines, codes, fields }) => ({
        id,
        owner: user,
        currency,
        lines: lines.map((line) => ({
          sku: line.product.sku,
          quantity: line.quantity,
          customFields: Object.fromEntries(line.fields),
          ...(line.shippingMethod && { shippingMethod: line.shippingMethod }),
        })),
        codes,
        customFields: Object.fromEntries(fields),
      })),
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
    setStock(sku, stock) {
      const product = world.catalogue.find(sku);
      if (!product) throw new Error(`The sandbox has no product "${sku}".`);
      product.stock = stock;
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
    reset() {
      for (const store of [faults, tokens, baskets, world.punchouts, world.accounts, world.usersWithoutCustomer])
        store.clear();
      world.requests.length = 0;
      world.switches = initialSwitches;
    },
  };
}
