import { IcmError, loadCode } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { setRetry } from '../../../runtime/recovery.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { Dialog } from '../../../ui/dialog.js';
import { dialogStyles } from '../../../ui/dialog.styles.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { BAG, icon } from '../../../ui/icons.js';
import { needsCostCenter } from '../../b2b/cost-center/load.js';
import { hasOpenPayment, reopenDialog, usesDialog } from '../../checkout/shared/inline.js';
import { cartFailedTexts } from '../shared/cart-failed.texts.js';
import { CountController } from '../shared/count-controller.js';
import { styles } from './basket-button.styles.js';
import { basketButtonTexts } from './basket-button.texts.js';

/**
 * A button with the number of items. It opens the basket in a modal drawer, which Escape, the close button or a click
 * beside it closes. With the feature `costCenters`, the drawer has an `<icm-cost-center>`.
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
  static override styles = [baseStyles, controlStyles, dialogStyles, styles];

  /** Replaces "Cart". */
  @property() label?: string;

  /** Adds an `<icm-promo-code>` to the drawer. */
  @property({ type: Boolean, attribute: 'with-promo-code' }) withPromoCode = false;

  /** Adds the basket's `<icm-custom-fields>` to the drawer. */
  @property({ type: Boolean, attribute: 'with-custom-fields' }) withCustomFields = false;

  readonly #basket = new CountController(this);
  /** Even an empty basket is labelled in the shop's language, which this asks for. */
  readonly #shop = new FeatureController(this);
  readonly #dialog = new Dialog(this);
  #hasDrawer = false;
  /** Why the drawer's code is not there. */
  #drawerError?: IcmError;

  /** Opens the drawer. */
  show(): Promise<void> {
    return this.#open();
  }

  /** Closes the drawer. */
  close(): void {
    this.#dialog.close();
  }

  /** Defines the elements in the drawer, in a build that leaves them until they are needed. @internal */
  protected loadDrawer(): Promise<unknown> | void {}

  readonly #prepareDrawer = (): void => {
    if (this.#hasDrawer) return;
    this.#hasDrawer = true;
    this.#noteDrawer(undefined);
    loadCode(Promise.resolve(this.loadDrawer()), "the basket's").catch((error: IcmError) => {
      this.#hasDrawer = false;
      report(error, this);
      this.#noteDrawer(error);
    });
  };

  #noteDrawer(error: IcmError | undefined): void {
    setRetry(this.#prepareDrawer, Boolean(error));
    if (error !== this.#drawerError) this.requestUpdate();
    this.#drawerError = error;
  }

  #open(opener?: HTMLElement): Promise<void> {
    this.#prepareDrawer();
    return this.#dialog.open(opener);
  }

  protected override updated(): void {
    if (!this.#drawerError && this.#basket.status === 'ready') this.#prepareDrawer();
    if (this.#shop.shop) reopenDialog(this, this.#shop.shop);
  }

  readonly #onCheckout = (): void => void (usesDialog(this.#shop.shop!) && this.close());

  protected override render(): TemplateResult {
    const { status } = this.#basket;
    const { language } = this.#shop;
    const t = translator(basketButtonTexts, language);
    const drawer = {
      part: 'drawer',
      title: t('cartTitle'),
      closeLabel: t('close'),
      content: () => this.#renderDrawer(),
    };
    this.setStates(status, this.#dialog.isOpen && 'open');
    return html`<button type="button" class="opener" part="button" aria-haspopup="dialog" @click=${(event: Event) => this.#open(event.currentTarget as HTMLElement)} @pointerenter=${this.#prepareDrawer} @focus=${this.#prepareDrawer}>
        ${icon(BAG)}
        <span part="label">${this.label || t('cart')}</span>
        <span class="button badge ${status === 'ready' ? '' : 'off'}" part="badge"><span><icm-basket-count></icm-basket-count></span></span>
      </button>${this.#dialog.render(drawer)}<slot></slot>`;
  }

  #renderDrawer(): TemplateResult {
    const { status } = this.#basket;
    const { language } = this.#shop;
    const t = translator([basketButtonTexts, cartFailedTexts], language);
    const error = this.#drawerError;
    const action =
      status === 'empty' && !hasOpenPayment(this.#basket.basket?.store)
        ? button(t('continueShopping'), { look: 'outline', onPress: () => this.close() })
        : html`<icm-checkout-button exportparts="button:checkout" @icm-checkout=${this.#onCheckout}></icm-checkout-button>`;
    return html`
      ${error ? html`<p class="error unloaded" role="alert">${reloadAdvice(error, language) ?? t('cartFailed')}</p>` : nothing}
      <icm-basket exportparts="lines,line,line-image,line-name,line-price,line-stepper,line-remove,line-message,totals,total,notice,remark,hint">
        ${needsCostCenter(this.#shop.shop) ? html`<icm-cost-center slot="extras"></icm-cost-center>` : nothing}
        ${this.withCustomFields ? html`<icm-custom-fields slot="extras" scope="basket"></icm-custom-fields>` : nothing}
        ${this.withPromoCode ? html`<icm-promo-code slot="extras"></icm-promo-code>` : nothing}
      </icm-basket>
      <div class="footer">${action}</div>
    `;
  }
}
