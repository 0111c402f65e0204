import { css, html, isServer, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { ProductController } from '../../../base/product/product-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { ViewController } from '../../../base/product/view-controller.js';
import { property } from '../../../base/property.js';
import type { IcmEventMap } from '../../../runtime/events.js';
import { recentlyOf } from '../../../runtime/features/recently.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { cardGridStyles } from '../../../ui/card-grid.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { recentlyViewedTexts } from './recently-viewed.texts.js';

/**
 * The products that the shopper has looked at, the latest first. It needs the [feature](../guides/features.md) `recently` and the
 * shopper's consent. Inside a product, or with a `sku`, it counts that product as viewed and leaves it out.
 *
 * @tag icm-recently-viewed
 * @block
 * @slot heading - Replaces the heading.
 * @csspart heading - The heading.
 * @csspart clear - The button that empties the list.
 * @csspart grid - The grid.
 * @csspart tile - One card.
 * @cssstate empty - There is nothing to show.
 * @example
 * <icm-recently-viewed amount="4"></icm-recently-viewed>
 */
export class IcmRecentlyViewed extends ProductElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    cardGridStyles,
    css`
      :host { position: relative; display: block; }
      .bar { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: baseline; justify-content: space-between; margin-bottom: 0.75em; }
      h2 { margin: 0; font-family: var(--icm-heading-font, inherit); font-size: 1.5em; font-weight: var(--icm-heading-weight, 700); }
      icm-product-card:state(failed) { display: none; }
    `,
  ];

  /** The most products to show. */
  @property({ type: Number }) amount = 4;

  readonly #feature = new FeatureController(this, 'recently');
  /** Products that the shop no longer has. */
  readonly #withdrawn = new Set<string | undefined>();
  #isCleared = false;

  constructor() {
    super();
    new SubscriptionController(
      this,
      (listener) => this.#feature.shop && recentlyOf(this.#feature.shop).stored.subscribe(listener),
    );
    new ViewController(this, () => this.#feature.shop && this.product.context);
  }

  protected override createProductController(): ProductController {
    return new ProductController(this, { isOptional: () => true });
  }

  protected override render(): TemplateResult {
    const { shop, language } = this.#feature;
    const t = translator(recentlyViewedTexts, language);
    const { context } = this.product;
    const own = [context?.sku, context?.peek('product')?.value?.masterSku];
    const entries =
      shop && !isServer
        ? recentlyOf(shop).entries.filter(
            ({ sku, family }) => !own.includes(sku) && !own.includes(family) && !this.#withdrawn.has(sku),
          )
        : [];
    const skus = entries.slice(0, this.amount >= 1 ? this.amount : 4).map(({ sku }) => sku);
    this.setStates(!skus.length && 'empty');
    const card = (sku: string): TemplateResult =>
      html`<icm-product-card role="listitem" part="tile" exportparts="card,name,price,button" sku=${sku}></icm-product-card>`;
    const list = html`<div class="bar">
        <slot name="heading"><h2 part="heading">${t('recentlyViewed')}</h2></slot>
        ${button(t('clearList'), { look: 'link', part: 'clear', onPress: () => this.#clear() })}
      </div>
      <div class="grid" part="grid" role="list" @icm-error=${this.#onError}>${repeat(skus, (sku) => sku, card)}</div>`;
    return html`${skus.length ? list : nothing}<span class="unseen" role="status" tabindex="-1">${this.#isCleared && !skus.length ? t('listCleared') : nothing}</span><slot></slot>`;
  }

  #onError({ detail }: IcmEventMap['icm-error']): void {
    if (detail.code !== 'unknown-sku') return;
    this.#withdrawn.add(detail.sku);
    this.requestUpdate();
  }

  #clear(): void {
    this.#isCleared = true;
    recentlyOf(this.#feature.shop!).stored.entries = [];
    // The button goes away, so the focus needs a new home.
    this.renderRoot.querySelector<HTMLElement>('[role=status]')!.focus({ preventScroll: true });
  }
}
