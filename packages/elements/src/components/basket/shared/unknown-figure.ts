import { html, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { unknownFigureTexts } from './unknown-figure.texts.js';

/** A dash in place of a count or total that is not known. A zero would tell the shopper that their basket is gone. */
export function unknownFigure(language: string): TemplateResult {
  const label = translator(unknownFigureTexts, language)('cartUnavailable');
  return html`<span role="img" aria-label=${label} title=${label}>–</span>`;
}
