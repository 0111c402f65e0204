import { formatMoney, orderableTiers, type Price, type ProductContext } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { addStyles } from '../../../ui/add-styles.js';
import { figure } from '../../../ui/templates.js';
import { tiersStyles } from './tiers.styles.js';
import { tiersTexts } from './tiers.texts.js';

export function renderTiers(host: Element, { tiers }: Price, context: ProductContext): TemplateResult | undefined {
  if (!tiers.length) return undefined;
  addStyles(host, tiersStyles);
  const { language } = context.shop;
  // Which quantities a tier covers depends on the product's rules.
  if (context.load('product').status === 'loading') return undefined;
  const t = translator(tiersTexts, language);
  const rows = orderableTiers(tiers, context.quantityRules, context.product?.maxOrderQuantity).map(
    ({ from, to, amount }) => {
      const first = from.toLocaleString(language);
      const range = to === undefined ? `${first}+` : to > from ? `${first}–${to.toLocaleString(language)}` : first;
      return html`<tr><td>${figure(range, 'tier-quantity')}</td><td>${figure(formatMoney(amount, language), 'tier-price')}</td></tr>`;
    },
  );
  if (!rows.length) return undefined;
  return html`<table part="tiers">
    <thead class="muted"><tr><th scope="col">${t('tierQuantity')}</th><th scope="col">${t('tierPrice')}</th></tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
}
