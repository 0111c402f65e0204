import { checkoutUrl, type Settings } from '@icm-elements/core';
import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { baseStyles } from '../base/base.styles.js';
import { controlStyles } from '../base/control.styles.js';
import { IcmElement } from '../base/icm-element.js';
import { BasketController } from '../basket/basket-controller.js';
import { basketMessages } from '../messages/basket.js';
import { translator } from '../messages/translate.js';
import { logOnce } from '../page/report.js';

/**
 * Leads to the storefront's cart, which picks the basket up from the `apiToken` cookie. It is disabled while the
 * basket is empty, and waits for changes that are still on their way.
 *
 * @tag icm-checkout-button
 * @csspart button - The link, or the disabled button.
 * @csspart label - The text on it.
 * @cssstate loading - The basket is on its way.
 * @cssstate empty - The basket is empty.
 * @cssstate failed - The basket could not be loaded. The link stays, since the storefront may still have it.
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
    `,
  ];

  /** Replaces "Checkout". */
  @property() label?: string;

  readonly #basket = new BasketController(this);

  protected override render(): TemplateResult {
    const { status, store, language } = this.#basket;
    const label = html`<span part="label">${this.label || translator(basketMessages, language)('checkout')}</span>`;
    this.setStates(status);
    const control =
      store && (status === 'ready' || status === 'failed')
        ? html`<a class="button" part="button" href=${checkoutUrl(store.shop)} @click=${this.#onClick}>${label}</a>`
        : html`<button type="button" class="button off" part="button" disabled>${label}</button>`;
    return html`${control}<slot></slot>`;
  }

  async #onClick(event: MouseEvent): Promise<void> {
    const link = event.currentTarget as HTMLAnchorElement;
    const store = this.#basket.store!;
    warnIfCookieCannotReach(link.hostname, store.shop.settings);
    if (!store.isChanging || event.ctrlKey || event.metaKey || event.shiftKey) return;
    // Leaving the page would cut off the change.
    event.preventDefault();
    await store.whenIdle();
    location.assign(link.href);
  }
}

function warnIfCookieCannotReach(host: string, { cookieDomain }: Settings): void {
  const domain = cookieDomain?.replace(/^\./, '');
  if (host === location.hostname || (domain && `.${host}`.endsWith(`.${domain}`))) return;
  logOnce(
    'warn',
    `The basket's cookie does not reach ${host}, so its cart will be empty. ` +
      `Set cookie-domain to a domain that it shares with ${location.hostname}.`,
  );
}
