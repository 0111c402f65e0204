import type { IcmError } from '@icm-elements/core';
import { translator } from '../runtime/language/translate.js';
import { failureTexts } from './failure.texts.js';

/** What to tell the shopper in place of "try again", where the page's code is gone and that would never work. */
export const reloadAdvice = (error: IcmError | undefined, language: string): string | undefined =>
  error?.code === 'code-gone' ? translator(failureTexts, language)('reloadPage') : undefined;
