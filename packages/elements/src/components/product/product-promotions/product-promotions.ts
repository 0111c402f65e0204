import type { ProductContext, Promotion } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { icon, TAG } from '../../../ui/icons.js';
import { richText, richTextStyles } from '../../../ui/rich-text.js';
import { FieldElement } from '../shared/field-element.js';
import { productPromotionsTexts } from './product-promotions.texts.js';

/**
 * The promotions that apply to the product, each with its terms behind "Details". Their HTML is sanitised.
 *
 * @tag icm-product-promotions
 * @block
 * @csspart promotion - One promotion.
 * @csspart title - Its title.
 * @csspart details - Its `<details>`.
 * @cssstate empty - There is none.
 * @example
 * <icm-product-promotions sku="A-100"></icm-product-promotions>
 */
export class IcmProductPromotions extends FieldElement<'promotions'> {
  static override styles = [
    baseStyles,
    controlStyles,
    richTextStyles,
    css`
      :host {
        display: block;
      }
      ul {
        display: grid;
        gap: 0.5em;
        margin: 0;
        padding: 0;
      }
      li {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr);
        gap: 0.6em;
        padding: 0.7em 0.85em;
        border: 1px solid transparent;
        border-radius: var(--_radius);
        background: var(--_tint);
        font-size: 0.9375em;
        line-height: 1.35;
      }
      summary,
      .more {
        width: fit-content;
        min-height: 24px;
        padding-top: 0.3em;
        font-size: 0.9375em;
        cursor: pointer;
      }
      .more {
        display: block;
      }
      details .rich {
        margin-top: 0.3em;
        font-size: 0.9375em;
      }
    `,
  ];

  protected readonly field = 'promotions';
  protected override readonly displayProperty = 'promotions';

  protected renderField(promotions: Promotion[], { shop }: ProductContext): unknown {
    if (!promotions.length) return nothing;
    return html`<ul role="list">${promotions.map((promotion) => this.#renderPromotion(promotion, shop.settings.url))}</ul>`;
  }

  #renderPromotion({ title, details, url }: Promotion, icmUrl: string): TemplateResult {
    const t = translator(productPromotionsTexts, this.product.language);
    const terms = details.map((text) => html`<div class="rich">${richText(text, icmUrl)}</div>`);
    return html`<li part="promotion">
      ${icon(TAG)}
      <div>
        <div class="rich" part="title">${richText(title, icmUrl)}</div>
        ${terms.length ? html`<details part="details"><summary>${t('promotionDetails')}</summary>${terms}</details>` : nothing}
        ${url ? html`<a class="more" href=${url} rel="noopener">${t('learnMore')}</a>` : nothing}
      </div>
    </li>`;
  }
}
