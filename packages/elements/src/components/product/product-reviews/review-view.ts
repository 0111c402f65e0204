import type { Review, ReviewPage } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { formatDay } from '../../../ui/format-day.js';
import { productRatingTexts } from '../product-rating/product-rating.texts.js';
import { stars } from '../product-rating/stars.js';
import { productReviewsTexts } from './product-reviews.texts.js';

export function renderReview({ title, content, rating, author, day }: Review, language: string): TemplateResult {
  const name = author ?? translator(productReviewsTexts, language)('reviewAnonymous');
  return html`<div class="review-head">${rating ? stars(rating, language) : nothing}<strong part="review-title" dir="auto">${title}</strong></div>
    <p class="content" part="content" dir="auto">${content}</p>
    <p class="byline muted"><bdi part="author">${name}</bdi>${day ? html` · <time datetime=${day}>${formatDay(day, language)}</time>` : nothing}</p>`;
}

/** The list's figures, with the visitor's own published reviews, which it leaves out. */
export function renderSummary({ total, ratings }: ReviewPage, own: Review[], language: string): TemplateResult {
  const t = translator([productReviewsTexts, productRatingTexts], language);
  const count = total + own.length;
  const counts = ratings?.map((others, index) => others + own.filter(({ rating }) => rating === index + 1).length);
  const label = html`<p class="muted" part="reviews">${count ? t('reviews', { count }) : t('reviewsNone')}</p>`;
  if (!counts || !count) return label;
  const average = Math.round((counts.reduce((sum, each, index) => sum + each * (index + 1), 0) / count) * 10) / 10;
  // The width is an attribute, since a strict content security policy forbids a style attribute.
  const bars = counts.map(
    (each, index) =>
      html`<li><span>${t('reviewStars', { count: index + 1 })}</span> <svg class="bar" aria-hidden="true"><rect width="${Math.round((each / count) * 100)}%" height="100%"></rect></svg> <span class="muted">${each.toLocaleString(language)}</span></li>`,
  );
  return html`<div class="score">
      <span class="average" part="average" aria-hidden="true">${average.toLocaleString(language, { minimumFractionDigits: 1 })}</span>
      <div>${stars(average, language)}${label}</div>
    </div>
    <ul class="bars" part="bars" role="list">${bars.reverse()}</ul>`;
}
