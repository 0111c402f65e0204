import { ProductContext, productUrl, type Shop } from '@icm-elements/core';
import { html, isServer, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { compareListOf } from '../../../runtime/features/compare-list.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { setRetry } from '../../../runtime/recovery.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { styles } from './compare.styles.js';
import { compareTexts } from './compare.texts.js';
import { type Row, rowsFor } from './rows.js';

type T = Translate<typeof compareTexts>;

/**
 * The products in the comparison side by side, with the attributes that differ marked. It needs the
 * [feature](../guides/features.md) `compare`.
 *
 * @tag icm-compare
 * @block
 * @slot empty - Replaces the message for an empty comparison.
 * @csspart table - The table.
 * @csspart row - An attribute's row. It also has the part `differs` if it does.
 * @csspart remove - A product's remove button.
 * @csspart notice - The box for the empty state.
 * @cssstate empty - There are no products.
 * @example
 * <icm-compare></icm-compare>
 */
export class IcmCompare extends IcmElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, noticeStyles, styles];

  readonly #feature = new FeatureController(this, 'compare');
  #contexts: ProductContext[] = [];
  #showsOnlyDifferences = false;

  constructor() {
    super();
    new SubscriptionController(this, (listener) => {
      const stops = [compareListOf(this.#feature.shop), ...this.#contexts].map((source) => source?.subscribe(listener));
      setRetry(this.#retry, this.#mayRecover);
      return () => [...stops, () => setRetry(this.#retry, false)].forEach((stop) => stop?.());
    });
  }

  get #mayRecover(): boolean {
    return this.#contexts.some(({ errors }) => errors.some(({ transient }) => transient));
  }

  readonly #retry = (): void => this.#contexts.forEach((context) => context.retry());

  protected override render(): TemplateResult {
    const { shop, language } = this.#feature;
    const t = translator(compareTexts, language);
    const contextFor = (sku: string): ProductContext =>
      this.#contexts.find((each) => each.sku === sku && each.shop === shop) ?? new ProductContext(shop!, sku);
    this.#contexts = compareListOf(shop)?.entries.map(({ sku }) => contextFor(sku)) ?? [];
    this.setStates(!this.#contexts.length && 'empty');
    if (!shop || isServer) return html`<slot></slot>`;
    const empty = notice({ title: t('compareEmpty'), hint: t('compareEmptyHint'), slot: 'empty' });
    return html`${this.#contexts.length ? this.#renderTable(shop, t) : empty}<slot></slot>`;
  }

  #renderTable(shop: Shop, t: T): TemplateResult {
    const contexts = this.#contexts;
    const rows = rowsFor(
      contexts.map(({ details }) => details),
      shop.language,
      t('manufacturer'),
    );
    const isFiltered = this.#showsOnlyDifferences && contexts.length > 1;
    const eachProduct = (cell: (context: ProductContext) => TemplateResult): unknown =>
      repeat(contexts, ({ sku }) => sku, cell);
    const head = ({ sku, details }: ProductContext): TemplateResult => html`<th scope="col"><icm-product sku=${sku}>
      <a href=${productUrl(shop, sku)}><icm-product-image alt=""></icm-product-image><icm-product-name></icm-product-name></a>
      ${button(t('compareRemove'), { look: 'link', part: 'remove', name: `${t('compareRemove')}: ${details?.name ?? sku}`, onPress: () => this.#remove(sku) })}
    </icm-product></th>`;
    return html`<div class="bar">
        <label ?hidden=${contexts.length < 2}><input type="checkbox" .checked=${this.#showsOnlyDifferences} @change=${this.#onFilter} />${t('onlyDifferences')}</label>
        ${this.#mayRecover ? retryButton(shop.language) : nothing}
      </div>
      <div class="scroller" role="region" tabindex="0" aria-label=${t('comparison')}>
        <table part="table" lang=${shop.language}>
          <thead><tr><td></td>${eachProduct(head)}</tr></thead>
          <tbody>
            <tr><th scope="row">${t('comparePrice')}</th>${eachProduct(({ sku }) => html`<td><icm-product-price sku=${sku}></icm-product-price><icm-add-to-cart sku=${sku}></icm-add-to-cart></td>`)}</tr>
            ${repeat(
              rows.filter(({ differs }) => differs || !isFiltered),
              ({ name }) => name,
              (row) => renderRow(row, t),
            )}
          </tbody>
        </table>
      </div>`;
  }

  #onFilter(): void {
    this.#showsOnlyDifferences = !this.#showsOnlyDifferences;
    this.requestUpdate();
  }

  async #remove(sku: string): Promise<void> {
    const list = compareListOf(this.#feature.shop)!;
    list.entries = list.entries.filter((entry) => entry.sku !== sku);
    await focusAfterUpdate(this, '.scroller, .notice', { preventScroll: true });
  }
}

function renderRow({ name, texts, differs }: Row, t: T): TemplateResult {
  const mark = html`<span class="mark" role="img" aria-label=${t('differs')}>≠</span>`;
  return html`<tr class=${differs ? 'differs' : ''} part=${differs ? 'row differs' : 'row'}>
    <th scope="row">${name}${differs ? mark : nothing}</th>${texts.map((text) => html`<td><bdi>${text || '–'}</bdi></td>`)}
  </tr>`;
}
