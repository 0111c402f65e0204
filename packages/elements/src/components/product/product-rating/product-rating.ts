import type { Product, ProductSummary } from '@icm-elements/core';
import { css, html, nothing } from 'lit';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { FieldElement } from '../shared/field-element.js';
import { productRatingTexts } from './product-rating.texts.js';
import { stars, starsStyles } from './stars.js';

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
    starsStyles,
    css`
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
    return html`${stars(rating, this.product.language)}${count ? html` <span class="muted" part="reviews">${this.compact ? short : words}</span>` : nothing}`;
  }
}
