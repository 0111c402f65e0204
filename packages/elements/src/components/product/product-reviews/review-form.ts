import type { ReviewDraft } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { translator } from '../../../runtime/language/translate.js';
import { checkbox } from '../../../ui/checkbox.js';
import type { Form, FormResult } from '../../../ui/form.js';
import { textArea } from '../../../ui/text-area.js';
import { STAR } from '../product-rating/stars.js';
import { productReviewsTexts } from './product-reviews.texts.js';
import { reviewWriterTexts } from './review-writer.texts.js';

const MAX_TITLE = 256;
const MAX_CONTENT = 4000;

export const EMPTY_DRAFT: ReviewDraft = { title: '', content: '', rating: 0, showsName: false };

/** The first field that lacks something, and the text that says so. */
export function faultIn({
  rating,
  title,
  content,
}: ReviewDraft): { field: string; key: keyof typeof reviewWriterTexts.en } | undefined {
  if (!rating) return { field: 'rating-1', key: 'reviewNeedsRating' };
  if (!title.trim()) return { field: 'title', key: 'reviewNeedsTitle' };
  return content.trim() ? undefined : { field: 'content', key: 'reviewNeedsContent' };
}

export function renderFields(
  form: Form<FormResult>,
  draft: ReviewDraft,
  language: string,
  edit: (changes: Partial<ReviewDraft>) => void,
): TemplateResult {
  const t = translator([reviewWriterTexts, productReviewsTexts], language);
  const picks = [1, 2, 3, 4, 5].map(
    (rating) => html`<label class="pick ${rating <= draft.rating ? 'on' : ''}">
      <input type="radio" id="rating-${rating}" name="rating" value=${rating} required aria-label=${t('reviewStars', { count: rating })} aria-describedby="status" .checked=${live(rating === draft.rating)} @change=${() => edit({ rating })} />
      <svg class="stars" viewBox="0 0 20 20" aria-hidden="true"><path d="M10 2${STAR}"></path></svg>
    </label>`,
  );
  return html`<fieldset part="rating"><legend class="label" part="label">${t('reviewRating')}</legend><div class="picker">${picks}</div></fieldset>
    ${form.field('title', { label: t('reviewHeadline'), isRequired: true, maxLength: MAX_TITLE, value: draft.title, onInput: (title) => edit({ title }) })}
    ${textArea({
      id: 'content',
      name: 'content',
      label: t('reviewContent'),
      messageId: 'status',
      isRequired: true,
      isInvalid: form.result?.field === 'content',
      maxLength: MAX_CONTENT,
      value: draft.content,
      onInput: (content) => edit({ content }),
    })}
    ${checkbox(t('reviewShowsName'), { isChecked: draft.showsName, onChange: (showsName) => edit({ showsName }) })}`;
}
