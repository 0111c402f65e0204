// Few prices are sums, or show notes or their tiers, so these load only for those.
import { formatMoney, type Price, type ProductContext, summedPrice } from '@icm-elements/core';
import { html } from 'lit';
import type { FieldStatus } from '../../../base/product/product-controller.js';
import { translator } from '../../../runtime/language/translate.js';
import { figure } from '../../../ui/templates.js';
import { note } from './note.js';
import { priceNotesTexts } from './price-notes.texts.js';

export { renderTiers } from './tiers.js';

export function findSum(context: ProductContext): { status: FieldStatus; price?: Price } {
  const sum = summedPrice(context);
  // "Price unavailable" would be wrong where only the shopper's choice is missing.
  return sum.status === 'ready' && !sum.price && context.orderability === 'needs-choice' ? { status: 'empty' } : sum;
}

/** Those that do not apply are falsy. */
export function renderNotes(
  { withSaving, withTaxNote }: { withSaving: boolean; withTaxNote: boolean },
  { amount, list, taxMode, mayBeLower }: Price,
  language: string,
): unknown[] {
  const t = translator(priceNotesTexts, language);
  const saved = withSaving && list && formatMoney({ ...list, value: list.value - amount.value }, language);
  return [
    mayBeLower && note(t('beforeScalePrices')),
    saved && html`<small class="sale saving">${figure(t('saving', { amount: saved }), 'saving')}</small>`,
    withTaxNote && taxMode && note(t(taxMode === 'gross' ? 'taxIncluded' : 'taxExcluded')),
  ];
}
