import { type Basket, toIcmError } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { BasketController } from '../../../base/controllers/basket-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { emit } from '../../../runtime/events.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { BAG, WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { Requests } from '../../../ui/requests.js';
import { retryButton } from '../../../ui/retry-button.js';
import { skeleton } from '../../../ui/templates.js';
import type { IcmBasketLine } from '../basket-line/basket-line.js';
import { cartFailedTexts } from '../shared/cart-failed.texts.js';
import { styles } from './basket.styles.js';
import { basketTexts } from './basket.texts.js';
import { type FailedUndo, isAbout, renderRemarks } from './remarks.js';
import { renderTotals, totalsStyles } from './totals.js';

/**
 * The basket: each line with its image, name, variation, quantity, price and custom fields, then the totals. What ICM
 * says of a line shows beside it, and a removal can be undone. Put an `<icm-checkout-button>`
 * after it.
 *
 * @tag icm-basket
 * @block
 * @slot extras - Between the lines and the totals, such as an `<icm-promo-code>`.
 * @slot empty - Replaces the message for an empty basket.
 * @fires icm-basket-change - A quantity changed or a line was removed.
 * @fires icm-basket-view - It shows lines for the first time.
 * @fires icm-error - ICM refused a change, or did not answer.
 * @csspart lines - The box round the list and the extras.
 * @csspart remark - A removal to undo, or a notice that is about no line.
 * @csspart hint - A promotion's hint above the totals.
 * @csspart line - One line.
 * @csspart line-image - The frame round a line's image.
 * @csspart line-name - A line's name.
 * @csspart line-price - A line's total.
 * @csspart line-stepper - A line's quantity controls.
 * @csspart line-warranty - A line's warranty, or the offer of one.
 * @csspart line-remove - A line's remove button.
 * @csspart line-message - A notice or error on a line.
 * @csspart totals - The box round the totals.
 * @csspart total - The amount to pay.
 * @csspart loading - The placeholder while loading.
 * @csspart notice - The box for the empty and failed states.
 * @cssstate loading - The basket is on its way.
 * @cssstate empty - It has no lines.
 * @cssstate failed - It could not be loaded.
 * @example
 * <icm-basket></icm-basket>
 * <icm-checkout-button></icm-checkout-button>
 */
export class IcmBasket extends IcmElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, noticeStyles, totalsStyles, styles];

  readonly #basket = new BasketController(this);
  readonly #names = new Requests(this);
  #failedUndo?: FailedUndo;
  /** Where the focus goes after this update, if what held it has gone away. */
  #refocusAt?: number;
  #isViewed = false;

  get #lineElements(): IcmBasketLine[] {
    return [...this.renderRoot.querySelectorAll<IcmBasketLine>('icm-basket-line')];
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) return;
    const focused = this.shadowRoot!.activeElement;
    if (focused?.closest('.notice, .remark')) this.#refocusAt = 0;
    const index = this.#lineElements.indexOf(focused as IcmBasketLine);
    if (index >= 0) this.#refocusAt = index;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#isViewed = false;
  }

  #announceView(): void {
    const { status, basket, shop } = this.#basket;
    if (this.#isViewed || status !== 'ready' || !this.isConnected) return;
    this.#isViewed = true;
    emit(this, 'icm-basket-view', { basket: basket!, shop: shop! });
  }

  protected override updated(): void {
    this.#announceView();
    const index = this.#refocusAt;
    this.#refocusAt = undefined;
    if (index === undefined || this.shadowRoot!.activeElement) return;
    const line = this.#lineElements[index] ?? this.#lineElements.at(-1);
    if (line) void line.updateComplete.then(() => line.focus());
    else this.renderRoot.querySelector<HTMLElement>('.notice')?.focus();
  }

  protected override render(): TemplateResult {
    this.setStates(this.#basket.status);
    const { store, language } = this.#basket;
    const remarks =
      store &&
      renderRemarks(store, {
        language,
        nameOf: (sku) => this.#nameOf(sku),
        undo: () => this.#undo(),
        failedUndo: this.#failedUndo,
      });
    return html`<div role="status">${remarks}</div>${this.#renderState()}<slot></slot>`;
  }

  #nameOf(sku: string): string {
    const shop = this.#basket.shop!;
    return this.#names.get(shop, sku, () => shop.catalog.summary(sku)).value?.name ?? sku;
  }

  #undo(): void {
    const store = this.#basket.store!;
    const { removed } = store;
    if (!removed || store.isChanging) return;
    this.#failedUndo = undefined;
    store.add([removed], this).catch((error: unknown) => {
      const failure = toIcmError(error);
      report(failure, this);
      // ICM's refusal explains itself. After any other failure, the shopper can try again.
      if (!store.notices.length) {
        store.removed = removed;
        this.#failedUndo = { item: removed, key: failure.code === 'unconfirmed' ? 'addUnconfirmed' : 'addFailed' };
      }
      this.requestUpdate();
    });
  }

  #renderState(): TemplateResult {
    const { status, basket, store, language } = this.#basket;
    const t = translator([basketTexts, cartFailedTexts], language);
    if (status === 'ready') return this.#renderBasket(basket!);
    if (status === 'loading') {
      const ghost = html`<div class="ghost">${skeleton}${skeleton}</div>`;
      return html`<div part="loading" role="img" aria-label=${t('cartLoading')}>${ghost}${ghost}</div>`;
    }
    if (status === 'empty')
      return notice({ symbol: BAG, title: t('cartEmpty'), hint: t('cartEmptyHint'), slot: 'empty' });
    return notice({
      symbol: WARNING,
      title: t('cartFailed'),
      hint: t('cartFailedHint'),
      role: 'alert',
      more: store && retryButton(language),
    });
  }

  #renderBasket(basket: Basket): TemplateResult {
    const { store, shop, language } = this.#basket;
    const lines = repeat(
      basket.lines,
      ({ id }) => id,
      (line) => html`<li part="line">
        <icm-basket-line
          exportparts="frame:line-image,name:line-name,price:line-price,stepper:line-stepper,remove:line-remove,warranty:line-warranty,message:line-message"
          .store=${store}
          .shop=${shop}
          .line=${line}
          .notices=${store!.notices.filter((each) => isAbout(each, line))}
        ></icm-basket-line>
      </li>`,
    );
    return html`
      <div class="lines" part="lines"><ul role="list">${lines}</ul><slot name="extras"></slot></div>
      <div class="totals" part="totals" aria-live="polite" aria-atomic="true">${renderTotals(basket, language)}</div>
    `;
  }
}
