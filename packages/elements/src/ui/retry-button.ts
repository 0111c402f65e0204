import { html, type TemplateResult } from 'lit';
import { translator } from '../runtime/language/translate.js';
import { retryFailed } from '../runtime/recovery.js';
import { retryButtonTexts } from './retry-button.texts.js';

/** Has everything on the page that failed for a passing reason load again. */
export const retryButton = (language: string): TemplateResult =>
  html`<button type="button" class="button outline" @click=${retryFailed}><span>${translator(retryButtonTexts, language)('tryAgain')}</span></button>`;
