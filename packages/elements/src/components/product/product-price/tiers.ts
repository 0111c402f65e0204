import { formatMoney, type Price } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { figure } from '../../../ui/templates.js';
import { tiersTexts } from './tiers.texts.js';

/** Each tier runs to the next one's minimum less 1. The last is open-ended. */
export function renderTiers({ tiers }: Price, language: string): TemplateResult {
  const t = translator(tiersTexts, language);
  const rows = tiers.map(({ minQuantity, amount }, index) => {
    const from = minQuantity.toLocaleString(language);
    const last = (tiers[index + 1]?.minQuantity ?? Infinity) - 1;
    const range =
      last === Infinity ? `${from}+` : last > minQuantity ? `${from}–${last.toLocaleString(language)}` : from;
    return html`<tr><td>${figure(range, 'tier-quantity')}</td><td>${figure(formatMoney(amount, language), 'tier-price')}</td></tr>`;
  });
  return html`<table part="tiers">
    <thead class="muted"><tr><th scope="col">${t('tierQuantity')}</th><th scope="col">${t('tierPrice')}</th></tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
}
