import { type BasketStore, checkoutUrl, handoverLink, type Settings, toIcmError } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { BasketController } from '../../../base/controllers/basket-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { emit } from '../../../runtime/events.js';
import { leaveFor } from '../../../runtime/host/leave-frame.js';
import { translator } from '../../../runtime/language/translate.js';
import { logOnce, report } from '../../../runtime/report.js';
import { pageSessionOf } from '../../../runtime/session/page-sessions.js';
import { Action } from '../../../ui/action.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { liveMessage } from '../../../ui/message.js';
import { explainFailure } from '../../basket/shared/explain.js';
import { hasOpenPayment, isInline, loadDialog, reopenDialog, usesDialog } from '../shared/inline.js';
import { checkoutButtonTexts } from './checkout-button.texts.js';

/**
 * Has ICM check the basket, then leads to [the checkout](../guides/checkout.md): with `checkout="inline"` the kit's own, and
 * otherwise the [storefront's](../guides/storefront.md). If ICM objects or changes something, the shopper stays and sees why. In a punchout visit it returns the basket to the
 * procurement system instead. It is disabled while the basket is empty, unless an order waits for its payment.
 *
 * @tag icm-checkout-button
 * @fires icm-checkout - The shopper is about to go to the checkout.
 * @csspart button - The link or button.
 * @csspart label - The text on it.
 * @csspart message - What ICM objected to.
 * @cssstate loading - The basket is on its way.
 * @cssstate empty - The basket is empty.
 * @cssstate failed - The basket could not be loaded. The link stays, since the storefront may still have it.
 * @cssstate busy - The basket is being checked.
 * @example
 * <icm-checkout-button label="Go to the shop's cart"></icm-checkout-button>
 */
export class IcmCheckoutButton extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    css`
      :host {
        display: inline-flex;
        flex-direction: column;
        margin-block: 0.25em;
      }
      .message {
        width: auto;
        max-width: 26em;
      }
    `,
  ];

  /** Replaces "Checkout". */
  @property() label?: string;

  readonly #basket = new BasketController(this);
  readonly #check = new Action(this);
  /** It holds for as long as the store's notices are these. */
  #message?: { text: string; notices: unknown };

  protected override render(): TemplateResult {
    const { status, store } = this.#basket;
    const text = this.#message?.notices === store?.notices ? this.#message?.text : undefined;
    this.setStates(status, this.#check.isBusy && 'busy');
    return html`${this.#renderControl()}${liveMessage(text ? { text, isError: true } : undefined, { role: 'alert' })}<slot></slot>`;
  }

  #renderControl(): TemplateResult {
    const { status, store, language } = this.#basket;
    const t = translator(checkoutButtonTexts, language);
    const isTransfer = store && pageSessionOf(store.shop).provider?.transfer;
    const leadsBack = status === 'empty' && hasOpenPayment(store);
    const text = leadsBack ? t('backToOrder') : this.label || t(isTransfer ? 'transfer' : 'checkout');
    const label = html`<span part="label">${this.#check.isBusy ? t('checking') : text}</span>`;
    const url = store && (status === 'ready' || status === 'failed' || leadsBack) && destinationOf(store);
    if (!url) return html`<button type="button" class="button off" part="button" disabled>${label}</button>`;
    const opensDialog = !isTransfer && usesDialog(store.shop);
    return isTransfer || opensDialog || wouldLoseQuote(store)
      ? html`<button type="button" class="button" part="button" aria-haspopup=${opensDialog ? 'dialog' : nothing} @pointerenter=${this.#prepare} @focus=${this.#prepare} aria-disabled=${this.#check.isBusy} @click=${this.#onClick}>${label}</button>`
      : html`<a class="button" part="button" href=${url} aria-busy=${this.#check.isBusy} @click=${this.#onClick}>${label}</a>`;
  }

  protected override updated(): void {
    if (this.#basket.shop) reopenDialog(this, this.#basket.shop);
  }

  readonly #prepare = (): void => {
    const { shop } = this.#basket.store!;
    if (usesDialog(shop) && !pageSessionOf(shop).provider?.transfer) loadDialog().catch(() => {});
  };

  async #onClick(event: MouseEvent): Promise<void> {
    const store = this.#basket.store!;
    const { settings } = store.shop;
    const { hostname } = event.currentTarget as Partial<HTMLAnchorElement>;
    this.#prepare();
    if (hostname && !usesHandover(settings)) warnIfCookieCannotReach(hostname, settings);
    // A new tab must open within the click, so the storefront's own check has to do.
    if (hostname && (event.ctrlKey || event.metaKey || event.shiftKey)) return this.#announce(store);
    event.preventDefault();
    await this.#check.run(async () => {
      this.#message = undefined;
      const text = await this.#checkOut(store);
      this.#message = text ? { text, notices: store.notices } : undefined;
    });
  }

  #announce({ basket }: BasketStore): void {
    emit(this, 'icm-checkout', { basket, shop: this.#basket.shop! });
  }

  /** Resolves to why the shopper has to stay, if they do. */
  async #checkOut(store: BasketStore): Promise<string | undefined> {
    const t = translator(checkoutButtonTexts, this.#basket.language);
    // Such as a field that the click itself has just sent off. Its own element says what went wrong.
    if (!(await store.whenIdle())) return t('reviewCart');
    // The basket still has the cost centre that the shopper no longer wants.
    if (store.costCenterChoice?.error && store.basket?.costCenter) return t('reviewCart');
    // If the check cannot run, the storefront checks again anyway.
    const validation = await store.validate(this).catch((error: unknown) => report(toIcmError(error), this));
    if (!store.session.credentials.sync()) return t('sessionEnded');
    if (validation && !validation.mayProceed)
      return [...new Set(validation.notices.map(({ text }) => text))].join(' ') || t('reviewCart');
    try {
      const transfer = pageSessionOf(store.shop).provider?.transfer;
      const url = destinationOf(store);
      if (!transfer && usesDialog(store.shop)) return await this.#openDialog(store);
      if (!transfer && wouldLoseQuote(store)) return t('quoteStays');
      if (!transfer && !usesHandover(store.shop.settings) && pageSessionOf(store.shop).isCookieRefused()) {
        logOnce('error', 'Without its cookie, the storefront would show an empty cart. Set handover-url.');
        return t('cannotLeave');
      }
      this.#announce(store);
      if (transfer) await transfer();
      return transfer || !url || leaveFor(url) ? undefined : t('cannotLeave');
    } catch (error) {
      return explainFailure(
        error,
        this,
        t(usesDialog(store.shop) ? 'checkoutNotOpened' : 'transferFailed'),
        this.#basket.language,
      );
    }
  }

  async #openDialog(store: BasketStore): Promise<undefined> {
    const { openCheckoutDialog } = await loadDialog();
    // A drawer closes on the event, and takes this button along.
    const { host = this } = this.getRootNode() as Partial<ShadowRoot>;
    this.#announce(store);
    openCheckoutDialog(host, store.shop);
  }
}

const usesHandover = (settings: Settings): boolean => Boolean(settings.handoverUrl) && !isInline(settings);

const wouldLoseQuote = ({ shop, basket }: BasketStore): boolean | undefined =>
  usesHandover(shop.settings) && basket?.lines.some(({ quoteId }) => quoteId);

/** A hand-over carries the basket itself, so it needs to know it. */
function destinationOf({ shop, basket }: BasketStore): string | undefined {
  return usesHandover(shop.settings) ? basket && handoverLink(shop, basket) : checkoutUrl(shop);
}

function warnIfCookieCannotReach(host: string, { cookieDomain }: Settings): void {
  const domain = cookieDomain?.replace(/^\./, '');
  if (host === location.hostname || (domain && `.${host}`.endsWith(`.${domain}`))) return;
  logOnce(
    'warn',
    `The basket's cookie does not reach ${host}, so its cart will be empty. ` +
      'Set handover-url, or serve this page from that host.',
  );
}
