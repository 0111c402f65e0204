import {
  type BasketLine,
  type BasketStore,
  formatMoney,
  formatQuantity,
  ProductContext,
  productUrl,
} from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { baseStyles } from '../base/base.styles.js';
import { controlStyles } from '../base/control.styles.js';
import { IcmElement } from '../base/icm-element.js';
import { figure, skeleton } from '../base/templates.js';
import { basketMessages } from '../messages/basket.js';
import { translator } from '../messages/translate.js';
import { Picture, pictureStyles } from '../product-image/picture.js';
import { DetailsController } from '../product/details-controller.js';
import { Stepper } from '../quantity/stepper.js';
import { stepperStyles } from '../quantity/stepper.styles.js';
import { styles } from './basket-line.styles.js';
import { LineEditor } from './line-editor.js';

/** One line of `<icm-basket>`, which alone creates it. */
export class IcmBasketLine extends IcmElement {
  static override styles = [baseStyles, controlStyles, pictureStyles, stepperStyles, styles];

  @property({ attribute: false }) store!: BasketStore;
  @property({ attribute: false }) line!: BasketLine;

  readonly #picture = new Picture(this);
  readonly #stepper = new Stepper();
  readonly #editor = new LineEditor(this);
  #ownContext?: ProductContext;

  constructor() {
    super();
    new DetailsController(this, () => this.#context);
  }

  /** ICM's line has neither name nor image. If the product cannot be loaded, the SKU stands in. */
  get productName(): string {
    return this.#context.peek('product')?.value?.name ?? this.line.sku;
  }

  override focus(): void {
    this.renderRoot.querySelector('a')?.focus();
  }

  get #context(): ProductContext {
    const { shop } = this.store;
    if (this.#ownContext?.shop !== shop || this.#ownContext.sku !== this.line.sku) {
      this.#ownContext = new ProductContext(shop, this.line.sku);
      this.#ownContext.subscribe(() => this.requestUpdate());
    }
    return this.#ownContext;
  }

  protected override render(): TemplateResult {
    const { shop } = this.store;
    const { sku, price } = this.line;
    const { message, isBusy } = this.#editor;
    const isLoading = this.#context.statusOf('product') === 'loading';
    const image = this.#context.peek('product')?.value?.images[0];
    return html`
      ${this.#picture.render({ image, isLoading, alt: '', missingLabel: '', width: 80 })}
      <div>
        <div class="row">
          <a class="name" part="name" href=${productUrl(shop, sku)} aria-label=${isLoading ? sku : nothing}>${isLoading ? skeleton : this.productName}</a>
          <span class="price ${isBusy ? 'outdated' : ''}">${price ? figure(formatMoney(price, shop.language), 'price') : nothing}</span>
        </div>
        <div class="detail muted">${this.#renderDetail()}</div>
        <div class="row controls">${this.#renderQuantity()} ${this.#renderRemove()}</div>
        <div role="status">
          ${message ? html`<span id="message" part="message" class="message ${message.kind === 'notice' ? '' : 'error'}">${message.text}</span>` : nothing}
        </div>
      </div>
    `;
  }

  #renderDetail(): unknown {
    const { language } = this.store.shop;
    const t = translator(basketMessages, language);
    const { isGift, unitPrice } = this.line;
    if (isGift) return t('gift');
    return unitPrice ? figure(t('each', { price: formatMoney(unitPrice, language) }), 'unit-price') : nothing;
  }

  #renderQuantity(): TemplateResult {
    const { language } = this.store.shop;
    const { quantity, isFixed, isGift } = this.line;
    if (isFixed || isGift) return html`<span>× ${formatQuantity(quantity, language)}</span>`;
    return this.#stepper.render({
      value: this.#editor.draft ?? quantity,
      rules: this.#context.quantityRules,
      language,
      productName: this.productName,
      unit: this.line.unit,
      isInvalid: this.#editor.message?.kind === 'invalid',
      onInput: (typed) => this.#editor.type(typed),
      onCommit: (chosen) => this.#commit(chosen),
    });
  }

  #renderRemove(): TemplateResult | typeof nothing {
    if (this.line.isFixed || this.line.isGift) return nothing;
    const label = translator(basketMessages, this.store.shop.language)('remove');
    return html`<button type="button" class="remove" part="remove" aria-label="${label}: ${this.productName}" @click=${this.#onRemove}>${label}</button>`;
  }

  #onRemove(event: MouseEvent): void {
    // The second click of a double click would hit the line that moved up.
    if (event.detail < 2) this.#commit(0);
  }

  #commit(quantity: number): void {
    void this.#editor.commit(this.store, this.line, quantity, this.#context.quantityRules);
  }
}
