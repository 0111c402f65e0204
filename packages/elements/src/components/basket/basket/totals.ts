import { type Basket, formatMoney, type Money } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { stripTags } from '../../../ui/strip-tags.js';
import { figure } from '../../../ui/templates.js';
import { basketTexts } from './basket.texts.js';

export const totalsStyles = css`
  .totals {
    padding-top: 1em;
    border-top: 1px solid var(--_line);
  }
  .totals :is(dl, dd, p) {
    margin: 0;
  }
  .totals dl > div {
    display: flex;
    gap: 1em;
    justify-content: space-between;
    margin-bottom: 0.25em;
    font-variant-numeric: tabular-nums;
  }
  .totals .hint {
    margin-bottom: 0.85em;
    padding: 0.5em 0.85em;
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .total {
    font-size: 1.125em;
    font-weight: 700;
  }
  .note {
    font-size: 0.8125em;
  }
`;

const unlessZero = (amount: Money | undefined): Money | undefined => (amount?.value ? amount : undefined);
const negative = (amount: Money | undefined): Money | undefined =>
  amount?.value ? { ...amount, value: -Math.abs(amount.value) } : undefined;

/** Each discount by its name where they make up the sum, or else the sum alone. */
function discountRows({ discounts, totals }: Basket, usualLabel: string): [string, Money | undefined][] {
  const sum = discounts.reduce((all, { amount }) => all + Math.abs(amount?.value ?? NaN), 0);
  const addsUp = totals?.discount ? Math.abs(sum - Math.abs(totals.discount.value)) < 0.005 : !Number.isNaN(sum);
  if (!addsUp) return [[usualLabel, negative(totals?.discount)]];
  return discounts.map(({ description, code, amount }) => [
    stripTags(description ?? '') || code || usualLabel,
    negative(amount),
  ]);
}

export interface TotalsOptions {
  /** Shipping and tax are no longer estimates. */
  isFinal?: boolean;
  /** Shows shipping also where it costs nothing, with this text. */
  freeShipping?: string;
}

/**
 * Rows that add up to what the shopper pays: tax is a row of its own where prices are net, and a note otherwise. Needs
 * `totalsStyles`.
 */
export function renderTotals(
  basket: Basket,
  language: string,
  { isFinal, freeShipping }: TotalsOptions = {},
): TemplateResult {
  const { totals, taxMode, promotionHints } = basket;
  const t = translator(basketTexts, language);
  if (!totals) return html`<p class="note muted">${t('totalsPending')}</p>`;

  const row = (
    label: string,
    amount: Money | undefined,
    part = 'amount',
    zero?: string,
  ): TemplateResult | typeof nothing =>
    amount
      ? html`<div class=${part}><dt>${label}</dt><dd>${figure((!amount.value && zero) || formatMoney(amount, language), part)}</dd></div>`
      : nothing;
  const tax = unlessZero(totals.tax);
  const isNet = taxMode === 'net';
  return html`
    ${promotionHints.map((hint) => html`<p class="hint" part="hint">${stripTags(hint)}</p>`)}
    <dl>
      ${row(t('subtotal'), totals.items)}
      ${discountRows(basket, t('discount')).map(([label, amount]) => row(label, amount))}
      ${row(t('shipping'), freeShipping || unlessZero(totals.shippingDiscount) ? totals.shipping : unlessZero(totals.shipping), 'amount', freeShipping)}
      ${row(t('surcharges'), unlessZero(totals.surcharges))}
      ${row(t('paymentCosts'), unlessZero(totals.paymentCosts))}
      ${row(t('tax'), isNet ? tax : undefined)}
      ${row(t('total'), totals.payable, 'total')}
    </dl>
    <p class="note muted">
      ${tax && !isNet ? figure(t('includesTax', { tax: formatMoney(tax, language) }), 'tax-note') : nothing}
      ${isFinal ? nothing : t('totalsEstimated')}
    </p>
  `;
}
