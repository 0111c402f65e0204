import {
  type BasketLine,
  type BasketNotice,
  type BasketStore,
  formatMoney,
  formatQuantity,
  ProductContext,
  productUrl,
  type Shop,
} from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { LazyPiece } from '../../../ui/lazy-piece.js';
import { Picture, pictureStyles } from '../../../ui/picture.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { Stepper } from '../../../ui/stepper.js';
import { stepperStyles } from '../../../ui/stepper.styles.js';
import { figure, skeleton } from '../../../ui/templates.js';
import { productPriceTexts } from '../../product/product-price/product-price.texts.js';
import { FieldsEditor, fieldsStyles } from '../custom-fields/fields-editor.js';
import { changesTexts } from '../shared/changes.texts.js';
import { styles } from './basket-line.styles.js';
import { basketLineTexts } from './basket-line.texts.js';
import { LineEditor } from './line-editor.js';
import { renderLineVariation } from './line-variation.js';

const importWarranty = (): Promise<typeof import('./line-warranty.js')> => import('./line-warranty.js');

/** One line of `<icm-basket>`, which alone creates it. */
export class IcmBasketLine extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    pictureStyles,
    stepperStyles,
    selectStyles,
    fieldStyles,
    fieldsStyles,
    styles,
  ];

  @property({ attribute: false }) store!: BasketStore;
  @property({ attribute: false }) line!: BasketLine;
  /** As the present visitor sees it. */
  @property({ attribute: false }) shop!: Shop;
  @property({ attribute: false }) notices: BasketNotice[] = [];

  readonly #picture = new Picture(this);
  readonly #stepper = new Stepper();
  readonly #editor = new LineEditor(this);
  readonly #fields = new FieldsEditor(this);
  readonly #warranty = new LazyPiece(this, importWarranty, ({ LineWarranty }) => new LineWarranty(this, this.#editor));
  #ownContext?: ProductContext;

  constructor() {
    super();
    new DetailsController(
      this,
      () => this.#context,
      () => ['product', 'details', 'variations'],
    );
  }

  /** ICM's line has neither name nor image. If the product cannot be loaded, the SKU stands in. */
  get #productName(): string {
    return this.#context.peek('product')?.value?.name ?? this.line.sku;
  }

  override focus(): void {
    this.renderRoot.querySelector('a')?.focus();
  }

  get #context(): ProductContext {
    if (this.#ownContext?.shop !== this.shop) {
      this.#ownContext = new ProductContext(this.shop, this.line.sku);
      this.#ownContext.subscribe((change) => change === 'data' && this.requestUpdate());
    }
    this.#ownContext.sku = this.line.sku;
    return this.#ownContext;
  }

  protected override render(): TemplateResult {
    const { sku } = this.line;
    const isLoading = this.#context.statusOf('product') === 'loading';
    const image = this.#context.peek('product')?.value?.images[0];
    const messages = (this.#editor.message ? [this.#editor.message] : this.notices).map(
      ({ kind, text }) => html`<span part="message" class="message ${kind === 'notice' ? '' : 'error'}">${text}</span>`,
    );
    return html`
      ${this.#picture.render({ image, isLoading, alt: '', missingLabel: '', width: 80 })}
      <div>
        <div class="row">
          <a class="name" part="name" href=${productUrl(this.shop, sku)} aria-label=${isLoading ? sku : nothing}>${isLoading ? skeleton : this.#productName}</a>
          <span class="price ${this.#editor.isBusy ? 'outdated' : ''}">${this.#renderPrice()}</span>
        </div>
        <div class="detail muted">${this.#renderDetail()}</div>
        ${this.line.quoteId && html`<div class="detail muted">${translator(basketLineTexts, this.shop.language)('quotedLine')}</div>`}
        ${this.#renderVariation()}
        ${this.line.warranty || this.#context.peek('details')?.value?.hasWarranties ? this.#warranty.get()?.render() : nothing}
        <div class="row controls">${this.#renderQuantity()} ${this.#renderRemove()}</div>
        <div id="message" role="status">${messages}</div>
        ${this.#renderFields()}
      </div>
    `;
  }

  #renderPrice(): unknown {
    const { language } = this.shop;
    const { price, undiscountedPrice } = this.line;
    if (!price) return nothing;
    const before =
      undiscountedPrice &&
      html`<span class="unseen">${translator(productPriceTexts, language)('listPrice')}</span> <s class="muted">${figure(formatMoney(undiscountedPrice, language), 'list-price')}</s>`;
    return html`${figure(formatMoney(price, language), 'price')} ${before}`;
  }

  #renderDetail(): unknown {
    const { language } = this.shop;
    const t = translator([basketLineTexts, changesTexts], language);
    const { isGift, unitPrice, unit = '' } = this.line;
    if (isGift) return t('gift');
    return unitPrice
      ? figure(t(unit ? 'perUnit' : 'each', { price: formatMoney(unitPrice, language), unit }), 'unit-price')
      : nothing;
  }

  #renderVariation(): unknown {
    const { store, line } = this;
    const family = this.#context.peek('variations')?.value;
    const choose = (sku: string): void =>
      void this.#editor.choose('draftSku', sku, store, store.setVariation(line.id, sku, this));
    const isFixed = line.isFixed || line.isGift;
    return (
      family &&
      renderLineVariation(family, this.#editor.draftSku ?? line.sku, this.shop.language, isFixed ? undefined : choose)
    );
  }

  #renderFields(): unknown {
    const { store, line, shop } = this;
    const definitions = line.isGift || line.quoteId ? [] : this.#fields.definitions(shop, 'BasketLineItem');
    const fields = this.#fields.render({
      definitions,
      values: line.customFields,
      language: shop.language,
      save: (changed) => store.setLineFields(line.id, changed, this),
    });
    const filled = definitions.flatMap(({ name, label }) =>
      Object.hasOwn(line.customFields, name) ? `${label}: ${line.customFields[name]}` : [],
    );
    const summary = filled.join(' · ') || translator([basketLineTexts, changesTexts], shop.language)('lineFields');
    return fields.length
      ? html`<details class="fields" part="fields"><summary class="muted">${summary}</summary><div class="choices">${fields}</div></details>`
      : nothing;
  }

  #renderQuantity(): TemplateResult {
    const { language } = this.store.shop;
    const { quantity, isFixed, isGift } = this.line;
    if (isFixed || isGift) return html`<span>× ${formatQuantity(quantity, language)}</span>`;
    return this.#stepper.render({
      value: this.#editor.draft ?? quantity,
      rules: this.#context.quantityRules,
      language,
      productName: this.#productName,
      unit: this.line.unit,
      isInvalid: this.#editor.message?.kind === 'invalid',
      onInput: (typed) => this.#editor.type(typed),
      onCommit: (chosen) => this.#commit(chosen),
    });
  }

  #renderRemove(): TemplateResult | typeof nothing {
    const { isFixed, isGift, quoteId } = this.line;
    if ((isFixed && !quoteId) || isGift) return nothing;
    const label = translator(
      [basketLineTexts, changesTexts],
      this.store.shop.language,
    )(quoteId ? 'removeQuote' : 'remove');
    return html`<button type="button" class="remove" part="remove" aria-label="${label}: ${this.#productName}" @click=${this.#onRemove}>${label}</button>`;
  }

  #onRemove(event: MouseEvent): void {
    // The second click of a double click would hit the line that moved up.
    if (event.detail < 2) this.#commit(0);
  }

  #commit(quantity: number): void {
    void this.#editor.commit(this.store, this.line, quantity, this.#context.quantityRules);
  }
}
