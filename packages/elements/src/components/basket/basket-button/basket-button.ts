import type { LoadStatus } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { logOnce } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { BAG, CLOSE } from '../../../ui/icons.js';
import { keepEscape } from '../../../ui/keep-escape.js';
import { icon } from '../../../ui/templates.js';
import { cartFailedTexts } from '../shared/cart-failed.texts.js';
import { CountController } from '../shared/count-controller.js';
import { styles } from './basket-button.styles.js';
import { basketButtonTexts } from './basket-button.texts.js';

/**
 * A button with the number of items. It opens the basket in a modal drawer, which Escape, the close button or a click
 * beside it closes.
 *
 * @tag icm-basket-button
 * @csspart button - The button.
 * @csspart label - The text on it.
 * @csspart badge - The number on it.
 * @csspart drawer - The `<dialog>`.
 * @csspart title - The drawer's heading.
 * @csspart close - Its close button.
 * @csspart line - One line of the basket. The other parts of `<icm-basket>` are here too.
 * @csspart checkout - The checkout link.
 * @cssprop [--icm-drawer-width=27em] - The drawer's width.
 * @cssprop [--icm-drawer-background=Canvas] - Its background.
 * @cssprop [--icm-drawer-color=CanvasText] - Its text colour.
 * @cssprop [--icm-drawer-font-size=medium] - Its font size.
 * @cssstate loading - The basket is on its way.
 * @cssstate empty - It has no lines.
 * @cssstate failed - It could not be loaded.
 * @cssstate open - The drawer is open.
 * @example
 * <icm-basket-button></icm-basket-button>
 */
export class IcmBasketButton extends IcmElement {
  static override styles = [baseStyles, controlStyles, styles];

  /** Replaces "Cart". */
  @property() label?: string;

  /** Adds an `<icm-promo-code>` to the drawer. */
  @property({ type: Boolean, attribute: 'with-promo-code' }) withPromoCode = false;

  /** Adds the basket's `<icm-custom-fields>` to the drawer. */
  @property({ type: Boolean, attribute: 'with-custom-fields' }) withCustomFields = false;

  readonly #basket = new CountController(this, { needsLanguage: true });
  #drawer?: LoadStatus;
  #isOpen = false;
  #isPressOnBackdrop = false;

  get #dialog(): HTMLDialogElement | null {
    return this.shadowRoot?.querySelector('dialog') ?? null;
  }

  /** Opens the drawer. */
  async show(): Promise<void> {
    this.#prepareDrawer();
    this.#setOpen(true);
    await this.updateComplete;
    if (this.#isOpen && this.isConnected && !this.#dialog!.open) this.#dialog!.showModal();
  }

  /** Closes the drawer. */
  close(): void {
    this.#dialog?.close();
    this.#setOpen(false);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A dialog that is moved while open stays open, but is no longer modal.
    this.close();
  }

  /** Defines the elements in the drawer, in a build that leaves them until they are needed. @internal */
  protected loadDrawer(): Promise<unknown> | void {}

  #prepareDrawer(): void {
    if (this.#drawer && this.#drawer !== 'failed') return;
    const loading = this.loadDrawer();
    this.#drawer = loading ? 'loading' : 'ready';
    const finish = (status: LoadStatus): void => {
      this.#drawer = status;
      this.requestUpdate();
    };
    loading?.then(
      () => finish('ready'),
      () => {
        logOnce('error', "Could not load the basket's code. Publish the whole dist folder.");
        finish('failed');
      },
    );
  }

  protected override updated(): void {
    if (!this.#drawer && this.#basket.status === 'ready') this.#prepareDrawer();
  }

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { status, language } = this.#basket;
    const t = translator([basketButtonTexts, cartFailedTexts], language);
    this.setStates(status, this.#isOpen && 'open');
    return html`<button type="button" class="opener" part="button" aria-haspopup="dialog" @click=${this.#onOpen} @pointerenter=${this.#prepareDrawer} @focus=${this.#prepareDrawer}>
        ${icon(BAG)}
        <span part="label">${this.label || t('cart')}</span>
        <span class="button badge ${status === 'ready' ? '' : 'off'}" part="badge"><span><icm-basket-count></icm-basket-count></span></span>
      </button><dialog
        part="drawer"
        aria-label=${t('cartTitle')}
        @close=${() => this.#setOpen(this.#dialog!.open)}
        @keydown=${keepEscape}
        @pointerdown=${this.#onDialogPress}
        @click=${this.#onDialogClick}
      >${this.#isOpen ? this.#renderPanel() : nothing}</dialog><slot></slot>`;
  }

  /** Only while open, so that a closed drawer fetches no product. */
  #renderPanel(): TemplateResult {
    const t = translator([basketButtonTexts, cartFailedTexts], this.#basket.language);
    const action =
      this.#basket.status === 'empty'
        ? html`<button type="button" class="button outline" @click=${this.close}><span>${t('continueShopping')}</span></button>`
        : html`<icm-checkout-button exportparts="button:checkout"></icm-checkout-button>`;
    return html`<div class="panel">
      <div class="header">
        <h2 part="title">${t('cartTitle')}</h2>
        <button type="button" class="close" part="close" aria-label=${t('close')} @click=${this.close}>${icon(CLOSE)}</button>
      </div>
      ${this.#drawer === 'failed' ? html`<p class="error unloaded" role="alert">${t('cartFailed')}</p>` : nothing}
      <icm-basket exportparts="lines,line,line-image,line-name,line-price,line-stepper,line-remove,line-message,totals,total,notice,remark,hint">
        ${this.withCustomFields ? html`<icm-custom-fields slot="extras" scope="basket"></icm-custom-fields>` : nothing}
        ${this.withPromoCode ? html`<icm-promo-code slot="extras"></icm-promo-code>` : nothing}
      </icm-basket>
      <div class="footer">${action}</div>
    </div>`;
  }

  #onOpen(event: MouseEvent): void {
    // Safari does not focus a clicked button, and the dialog gives the focus back to whatever had it.
    (event.currentTarget as HTMLElement).focus();
    void this.show();
  }

  #onDialogPress(event: PointerEvent): void {
    this.#isPressOnBackdrop = event.target === event.currentTarget;
  }

  /** Neither a text selection dragged out of the drawer nor a double click on the button closes it. */
  #onDialogClick(event: MouseEvent): void {
    if (this.#isPressOnBackdrop && event.target === event.currentTarget && event.detail < 2) this.close();
  }
}
