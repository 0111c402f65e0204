import { formatMoney, formatQuantity, type Money, type Quote, type QuoteLine, roundMoney } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { figure } from '../../../ui/templates.js';
import { quotesTexts } from './quotes.texts.js';

const difference = (before?: Money, now?: Money): number =>
  before && before.currency === now?.currency ? before.value - now.value : 0;

/** What a quote's line was in the request, where the seller has changed it. */
export function renderOriginal({ original, quantity, unitPrice }: QuoteLine, language: string): unknown {
  const saved = difference(original?.unitPrice, unitPrice);
  if (!original?.unitPrice || (!saved && original.quantity === quantity)) return nothing;
  const terms = `${formatQuantity(original.quantity, language)} × ${formatMoney(original.unitPrice, language)}`;
  const share = -saved / original.unitPrice.value;
  const percent = share.toLocaleString(language, { style: 'percent', signDisplay: 'always', maximumFractionDigits: 1 });
  return html`<small class="original" part="original">
    <span class="muted">${translator(quotesTexts, language)('quoteOriginally', { terms })}</span>
    ${saved && Number.isFinite(share) ? html`<b>${percent}</b>` : nothing}
  </small>`;
}

export function renderTotals(
  { isRequest, total, originalTotal, lines }: Quote,
  language: string,
  isOutdated: boolean,
): unknown {
  if (!total || !lines.length) return nothing;
  const t = translator(quotesTexts, language);
  const row = (label: string, amount: Money, part: string): TemplateResult =>
    html`<div class=${part}><dt>${label}</dt><dd>${figure(formatMoney(amount, language), part)}</dd></div>`;
  // A lower total for fewer goods is no saving.
  const isSameGoods = lines.every(({ original, quantity }) => (original?.quantity ?? quantity) === quantity);
  const saved = difference(originalTotal, total);
  return html`<dl class="totals" part="totals" aria-busy=${isOutdated}>
    ${saved ? row(t('quoteOriginalTotal'), originalTotal!, 'original-total') : nothing}
    ${saved > 0 && isSameGoods ? row(t('quoteSaving'), roundMoney({ ...total, value: saved }), 'saving') : nothing}
    ${row(t(isRequest ? 'quoteRequestTotal' : 'quoteOfferedTotal'), total, 'total')}
  </dl>`;
}
