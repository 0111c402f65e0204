import type { Product, ProductSummary } from '@icm-elements/core';
import { css, html, nothing, svg } from 'lit';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { FieldElement } from '../shared/field-element.js';
import { productRatingTexts } from './product-rating.texts.js';

const STAR = 'l2.4 5.3 5.8.6-4.3 3.9 1.2 5.7-5.1-2.9-5.1 2.9 1.2-5.7-4.3-3.9 5.8-.6z';
const STARS = [10, 30, 50, 70, 90].map((x) => `M${x} 2${STAR}`).join('');

/**
 * The product's average rating as five stars, with the number of reviews where ICM gives it.
 *
 * @tag icm-product-rating
 * @csspart stars - The stars.
 * @csspart reviews - The number of reviews.
 * @cssprop [--icm-star-color=#c77d00] - The stars' colour.
 * @cssstate empty - The product has no rating.
 * @example
 * <icm-product-rating sku="A-100"></icm-product-rating>
 */
export class IcmProductRating extends FieldElement<'product'> {
  static override styles = [
    baseStyles,
    css`
      .stars {
        width: 5.5em;
        height: 1.1em;
        color: var(--icm-star-color, #c77d00);
        fill: none;
        stroke: currentColor;
        stroke-linejoin: round;
        vertical-align: -0.17em;
      }
      .stars:dir(rtl) {
        scale: -1 1;
      }
      .filled {
        fill: currentColor;
      }
      .muted {
        position: relative;
        white-space: nowrap;
        font-size: 0.875em;
      }
    `,
  ];

  /** Shows the number of reviews without the word, as a card does. */
  @property({ type: Boolean }) compact = false;

  protected readonly field = 'product';

  protected renderField(product: ProductSummary): unknown {
    const { rating, numberOfReviews: count } = product as Product;
    if (!rating) return nothing;
    const t = translator(productRatingTexts, this.product.language);
    const words = count && t('reviews', { count });
    const short = html`<span aria-hidden="true">(${count?.toLocaleString(this.product.language)})</span><span class="unseen">${words}</span>`;
    // An inner <svg> clips to its width, which fills part of a star without a style attribute.
    const filled = svg`<svg width=${Math.min(rating, 5) * 20} height="20"><path class="filled" d=${STARS}></path></svg>`;
    return html`<svg class="stars" part="stars" viewBox="0 0 100 20" role="img" aria-label=${t('rated', { rating })}><path d=${STARS}></path>${filled}</svg>${count ? html` <span class="muted" part="reviews">${this.compact ? short : words}</span>` : nothing}`;
  }
}
