import type { TemplateResult } from 'lit';
import { translator } from '../runtime/language/translate.js';
import { retryFailed } from '../runtime/recovery.js';
import { button, type ButtonOptions } from './button.js';
import { retryButtonTexts } from './retry-button.texts.js';

/** Has everything on the page that failed for a passing reason load again. */
export const retryButton = (language: string, options?: ButtonOptions): TemplateResult =>
  button(translator(retryButtonTexts, language)('tryAgain'), { look: 'outline', onPress: retryFailed, ...options });
