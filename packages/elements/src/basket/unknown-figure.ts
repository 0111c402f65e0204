import { html, type TemplateResult } from 'lit';
import { basketSummaryMessages } from '../messages/basket-summary.js';
import { translator } from '../messages/translate.js';

/** A dash in place of a count or total that is not known. A zero would tell the shopper that their basket is gone. */
export function unknownFigure(language: string): TemplateResult {
  const label = translator(basketSummaryMessages, language)('cartUnavailable');
  return html`<span role="img" aria-label=${label} title=${label}>–</span>`;
}
