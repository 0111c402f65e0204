import { html, type TemplateResult } from 'lit';
import { productMessages } from '../messages/product.js';
import { translator } from '../messages/translate.js';
import { retryFailed } from '../page/recovery.js';

/** Has everything on the page that failed for a passing reason load again. */
export const retryButton = (language: string): TemplateResult =>
  html`<button type="button" class="button outline" @click=${retryFailed}><span>${translator(productMessages, language)('tryAgain')}</span></button>`;
