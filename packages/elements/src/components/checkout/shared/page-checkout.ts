import { cached, Checkout, listCountries, type Purchase, type Shop } from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { basketViewOf, tellOthers } from '../../../runtime/basket/basket-views.js';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { emit } from '../../../runtime/events.js';
import { setRetry } from '../../../runtime/recovery.js';
import { report } from '../../../runtime/report.js';
import { pagePart } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import { pageSessionOf } from '../../../runtime/session/page-sessions.js';
import { shopForVisitor } from '../../../runtime/session/visitors.js';
import type { Drafts } from './drafts.js';
import { OrderRun, type Result } from './order-run.js';
import { draftsOf } from './page-drafts.js';
import { updateTabNote } from './tab-note.js';

/** `off`: a punchout visit. `checking`, `placed`, `unpaid` and `unknown` are about an order that has been sent. */
export type CheckoutStatus =
  'off' | 'loading' | 'failed' | 'empty' | 'sign-in' | 'ready' | 'checking' | 'placed' | 'unpaid' | 'unknown';

/** The order in which choices depend on each other. */
export const STEPS = ['address', 'shipping', 'payment', 'details', 'code', 'terms'] as const;

/** An element in which the shopper chooses something. */
export interface CheckoutPart {
  step: (typeof STEPS)[number];
  /**
   * Saves what it shows, and resolves to whether the basket has it.
   * @param isPress It is for the order button, so what is missing is marked and gets the focus.
   */
  save(isPress: boolean): Promise<boolean>;
}

/** One shop's checkout, which all its elements on the page share. */
export class PageCheckout {
  readonly core: Checkout;
  readonly page: PageSession;
  readonly drafts: Drafts;
  readonly run: OrderRun;
  /** The elements that show it, and the part that each plays. */
  readonly hosts = new Map<ReactiveElement, CheckoutPart | undefined>();
  /** The basket as last read. It keeps the form in place through a failed read, but its total is not to be shown. */
  known?: Purchase;
  /** The name of the payment method that shows as chosen, which the basket may not have yet. */
  paymentName?: string;
  readonly #steps = new Set<string>();

  constructor(shop: Shop) {
    this.page = pageSessionOf(shop);
    this.core = new Checkout(basketOf(shop));
    this.drafts = draftsOf(this.page);
    this.page.session.subscribe((change) => change === 'visitor' && (this.known = undefined));
    this.run = new OrderRun(this.core, this.page, {
      onChange: () => this.update(),
      onResult: (result) => this.#onResult(result),
    });
    this.core.subscribe(() => this.update());
  }

  get status(): CheckoutStatus {
    const { store, choices, error } = this.core;
    const { activity, result } = this.run;
    const { session, provider } = this.page;
    const hasLines = Boolean(store.basket?.lines.length);
    if (store.shop.settings.identityProvider === 'punchout' || provider?.transfer) return 'off';
    if (activity) return activity !== 'checking' && this.known && choices ? 'ready' : 'checking';
    if (result?.kind === 'placed' || (!hasLines && (result?.kind === 'unpaid' || result?.kind === 'unknown')))
      return result.kind;
    if (this.page.status === 'loading' || store.status === 'loading') return 'loading';
    if (!hasLines && !store.error) return 'empty';
    if (hasLines && !session.customer && !store.shop.hasFeature('guestCheckout')) return 'sign-in';
    if (this.known && choices) return 'ready';
    return (store.error ?? error) ? 'failed' : 'loading';
  }

  /** The basket whose figures may be shown. An order that is on its way takes the basket along, but not its figures. */
  get shown(): Purchase | undefined {
    const { purchase, store } = this.core;
    return this.run.activity && !store.error ? this.known : purchase;
  }

  /** The shopper was choosing here, and their token has gone since, with their basket. */
  get hasSessionEnded(): boolean {
    return this.#steps.size > 0 && !this.page.session.credentials.sync();
  }

  /** Loads what is due, and has the elements show it. */
  update(): void {
    const { core, known } = this;
    const { purchase, error } = core;
    if (purchase?.lines.length && (!this.run.activity || purchase.id === known?.id)) this.known = purchase;
    if (known && this.known?.id !== known.id) this.drafts.reopen();
    if (this.hosts.size && core.isStale && !this.run.activity && ['loading', 'ready', 'failed'].includes(this.status)) {
      void core.load();
      // The address form would ask only once the choices have come.
      if (!core.choices && [...this.hosts.values()].some((part) => part?.step === 'address'))
        void listCountries(core.store.shop);
    }
    setRetry(this.#retry, Boolean(error));
    if (error) report(error);
    for (const host of this.hosts.keys()) host.requestUpdate();
  }

  /** @param shown The basket whose total stood beside the button. */
  press(shown: Purchase, origin: Element): Promise<void> {
    const { core } = this;
    const settled = core.store.whenIdle();
    const parts = [...this.hosts.values()].flatMap((part) => part ?? []);
    parts.sort((a, b) => STEPS.indexOf(a.step) - STEPS.indexOf(b.step));
    return this.run.press(async (returnUrl) => {
      // Such as a promotion code that the press itself has sent off.
      const hasFailed = !(await settled);
      for (let edits = -1; edits !== this.drafts.edits;) {
        edits = this.drafts.edits;
        for (const part of parts) if (!(await part.save(true))) return undefined;
      }
      if (hasFailed) return { kind: 'unsaved', terms: [] };
      this.announceStep('shipping');
      this.announceStep('payment');
      this.run.lock();
      updateTabNote({ agreedTotal: shown.totals?.payable });
      return core.placeOrder(shown, { returnUrl, origin });
    });
  }

  announceStep(step: 'begin' | 'shipping' | 'payment'): void {
    const { purchase, store } = this.core;
    if (!purchase || this.#steps.has(step + purchase.id)) return;
    this.#steps.add(step + purchase.id);
    const method = { begin: undefined, shipping: purchase.shippingMethodName, payment: purchase.payment?.name }[step];
    emit(this.#origin, 'icm-checkout-step', { step, method, basket: store.basket!, shop: this.#shop });
  }

  get #origin(): Element | undefined {
    return [...this.hosts].find(([, part]) => part?.step === 'terms')?.[0];
  }

  get #shop(): Shop {
    return shopForVisitor(this.core.store.shop, () => this.page.session.viewer());
  }

  readonly #retry = (): void => void this.core.load();

  #onResult(result: Result): void {
    if ('error' in result && result.error) report(result.error, this.#origin);
    if (result.kind !== 'placed') return;
    this.drafts.clear();
    this.known = undefined;
    this.#steps.clear();
    if (!result.isNew) return;
    const { payment, documentNumber } = result.order;
    const order = { ...result.order, payment: payment && { ...payment, account: undefined } };
    emit(this.#origin, 'icm-order-placed', { order, documentNumber, shop: this.#shop });
    // Tabs that have looked while the order was on its way learn its end.
    tellOthers(basketViewOf(this.page, this.core.store.shop));
  }
}

export const checkoutOf = ({ anonymous }: Shop): PageCheckout =>
  cached(
    pagePart('own checkouts', () => new Map<Shop, PageCheckout>()),
    anonymous,
    () => new PageCheckout(anonymous),
  );
