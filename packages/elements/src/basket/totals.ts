import { type Basket, formatMoney, type Money } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { figure } from '../base/templates.js';
import { basketMessages } from '../messages/basket.js';
import { translator } from '../messages/translate.js';

/** Rows that add up to what the shopper pays: tax is a row of its own where prices are net, and a note otherwise. */
export function renderTotals({ totals, taxMode }: Basket, language: string): TemplateResult {
  const t = translator(basketMessages, language);
  if (!totals) return html`<p class="note muted">${t('totalsPending')}</p>`;

  const row = (label: keyof typeof basketMessages, amount: Money | undefined): TemplateResult | typeof nothing =>
    amount
      ? html`<div class=${label}><dt>${t(label)}</dt><dd>${figure(formatMoney(amount, language), label === 'total' ? 'total' : 'amount')}</dd></div>`
      : nothing;
  const unlessZero = (amount: Money | undefined): Money | undefined => (amount?.value ? amount : undefined);
  const discount = unlessZero(totals.discount);
  const tax = unlessZero(totals.tax);
  const isNet = taxMode === 'net';
  return html`
    <dl>
      ${row('subtotal', totals.items)}
      ${row('discount', discount && { ...discount, value: -Math.abs(discount.value) })}
      ${row('shipping', unlessZero(totals.shipping))}
      ${row('surcharges', unlessZero(totals.surcharges))}
      ${row('paymentCosts', unlessZero(totals.paymentCosts))}
      ${row('tax', isNet ? tax : undefined)}
      ${row('total', totals.payable)}
    </dl>
    <p class="note muted">
      ${tax && !isNet ? figure(t('includesTax', { tax: formatMoney(tax, language) }), 'tax-note') : nothing}
      ${t('totalsEstimated')}
    </p>
  `;
}
