import { css, html, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { productRatingTexts } from './product-rating.texts.js';

export const STAR = 'l2.4 5.3 5.8.6-4.3 3.9 1.2 5.7-5.1-2.9-5.1 2.9 1.2-5.7-4.3-3.9 5.8-.6z';
const STARS = [10, 30, 50, 70, 90].map((x) => `M${x} 2${STAR}`).join('');

export const starsStyles = css`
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
`;

/** Five stars, filled up to the rating. Needs `starsStyles`. */
export function stars(rating: number, language: string): TemplateResult {
  // An inner <svg> clips to its width, which fills part of a star without a style attribute.
  const filled = html`<svg width=${Math.min(rating, 5) * 20} height="20"><path class="filled" d=${STARS}></path></svg>`;
  return html`<svg class="stars" part="stars" viewBox="0 0 100 20" role="img" aria-label=${translator(productRatingTexts, language)('rated', { rating })}><path d=${STARS}></path>${filled}</svg>`;
}
