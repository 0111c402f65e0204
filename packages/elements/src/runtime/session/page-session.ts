import {
  cookieNameOf,
  type Customer,
  type IcmError,
  Session,
  type SessionStatus,
  type Shop,
  toIcmError,
} from '@icm-elements/core';
import type { ReactiveControllerHost } from 'lit';
import { registerDisplayProvider } from '../display-providers.js';
import { emit } from '../events.js';
import { loadProvider } from '../identity/load-provider.js';
import type { IdentityProvider, SignInInput } from '../identity/provider.js';
import { setRetry } from '../recovery.js';
import { lacksCode, logOnce, report } from '../report.js';
import { pagePart } from '../runtime.js';
import { stored } from '../storage.js';
import { browserLock } from './browser-lock.js';
import { browserTokenStore } from './browser-token-store.js';
import { cookieNameFor } from './cookie-name.js';
import { type PwaTokenStore, pwaTokenStore } from './pwa-token-store.js';
import { visitEntry } from './visit-entry.js';
import { changeVisitor, expectToken, visitorOf } from './visitors.js';

/** The elements that show who is signed in. */
export const sessionWatchers = (): Set<ReactiveControllerHost> => pagePart('session watchers', () => new Set());

/** One cookie's session with its identity provider. It tells the page who has come or gone. */
export class PageSession {
  readonly cookieName: string;
  readonly session: Session;
  /** Whether the token is held in memory only, where no storefront finds it. */
  readonly isCookieRefused: () => boolean;
  /** Missing while it loads, and if it cannot. */
  provider?: IdentityProvider;
  /** Why the provider could not sign in whoever the page's URL was meant for. */
  startError?: IcmError;
  readonly #pwaTokens?: PwaTokenStore;
  #isStarting = true;
  #signOuts = 0;
  #announced?: string;

  constructor(shop: Shop, cookieName: string) {
    const { settings } = shop;
    if (cookieName !== cookieNameOf(settings)) {
      logOnce(
        'warn',
        `The ${cookieNameOf(settings)} cookie is another shop's. Give ${settings.channel} a cookie-name of its own.`,
      );
    }
    if (settings.storefront === 'pwa' && settings.cookieDomain && cookieName === 'apiToken') {
      logOnce(
        'warn',
        'With cookie-domain, the PWA gets two apiToken cookies and may follow the wrong one. Remove it, and set handover-url.',
      );
    }
    this.cookieName = cookieName;
    const cookie = browserTokenStore(cookieName, settings);
    this.isCookieRefused = cookie.isRefused;
    this.#pwaTokens = settings.storefront === 'pwa' ? pwaTokenStore(cookie, cookieName) : undefined;
    this.session = new Session(shop, {
      tokens: this.#pwaTokens ?? cookie,
      lock: browserLock(cookieName),
      visit: visitEntry(cookieName),
    });

    const visitor = visitorOf(shop);
    visitor.check();
    expectToken(visitor);
    visitor.check = () => void this.session.credentials.renewIfDue();
    this.session.subscribe((change) => {
      // Here, since the page may lack the code of the checkout and of tracking.
      if (change === 'visitor' && this.#announced) {
        stored('sessionStorage', 'checkout').write(undefined);
        stored('localStorage', `tracked:${settings.channel}`).write(undefined);
      }
      if (change === 'visitor') changeVisitor(visitor, this.session.status !== 'anonymous');
      this.#announce();
      if (change === 'visitor') queueMicrotask(this.#identify);
    });
    // Prices were asked for with another address, and so perhaps with another tax.
    this.session.taxAddress.subscribe(() => changeVisitor(visitor, true, visitor.visit));
    this.session.ready = this.#start();
    this.#identify();
  }

  get status(): SessionStatus {
    return this.#isStarting ? 'loading' : this.session.status;
  }

  async findCustomer(): Promise<Customer | undefined> {
    return (await this.session.identify())?.customer;
  }

  /** @throws {IcmError} */
  async signIn(input: SignInInput = {}): Promise<void> {
    const signOuts = this.#signOuts;
    await this.session.ready;
    if (lacksCode(this.startError)) await this.#restart();
    if (!this.provider?.signIn) throw this.startError ?? new Error('This identity provider has no sign-in of its own.');
    this.startError = undefined;
    await this.provider.signIn(input);
    // The later wish wins.
    if (signOuts !== this.#signOuts) return this.session.signOut();
    await Promise.allSettled([this.session.identify(), this.#pwaTokens?.whenShared()]);
  }

  async signOut(): Promise<void> {
    this.#signOuts++;
    await Promise.all([this.session.signOut(), this.provider?.signOut?.()]);
  }

  async #start(): Promise<void> {
    try {
      const isNew = !this.provider;
      const provider = (this.provider ??= await loadProvider(this.session));
      const { display } = provider;
      if (display && isNew)
        registerDisplayProvider((context) =>
          cookieNameFor(context.shop.settings) === this.cookieName ? display(context) : undefined,
        );
      await provider.start?.();
    } catch (error) {
      report((this.startError = toIcmError(error)));
    }
    setRetry(this.#retryStart, lacksCode(this.startError));
    this.#isStarting = false;
    this.#announce();
  }

  #restart(): Promise<void> {
    this.startError = undefined;
    setRetry(this.#retryStart, false);
    return (this.session.ready = this.#start());
  }

  readonly #retryStart = (): void => void this.#restart();

  readonly #identify = (): void => void this.session.identify().catch(() => {});

  #announce(): void {
    const { customer, error, status } = this.session;
    setRetry(this.#identify, Boolean(error));
    if (error) report(error);
    for (const host of sessionWatchers()) host.requestUpdate();
    const text = JSON.stringify(customer);
    if (text === this.#announced) return;
    this.#announced = text;
    emit(undefined, 'icm-session-change', { status, customer });
  }
}
