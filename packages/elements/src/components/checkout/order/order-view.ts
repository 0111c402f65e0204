import type { Address, Customer, Order, Shop } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { addressLines } from '../../../ui/address/address-lines.js';
import { formatDay } from '../../../ui/format-day.js';
import { CHECK, icon } from '../../../ui/icons.js';
import { figure } from '../../../ui/templates.js';
import { CLOCK } from '../shared/icons.js';
import { renderTotals } from '../../basket/basket/totals.js';
import type { PurchaseLines } from '../shared/purchase-lines.js';
import { purchaseTexts } from '../shared/purchase.texts.js';
import { orderViewTexts } from './order-view.texts.js';

export interface OrderViewOptions {
  shop: Shop;
  lines: PurchaseLines;
  /** It has just been placed. */
  isReceipt: boolean;
  customer?: Customer;
  /** Replaces the usual one. */
  header?: TemplateResult;
}

const addressText = (address: Address | undefined): string | undefined => address && addressLines(address).join('\n');

function renderHeader(
  { stage, documentNumber, date, status, invoiceAddress }: Order,
  { shop, isReceipt, customer }: OrderViewOptions,
): TemplateResult {
  const t = translator(orderViewTexts, shop.language);
  const email = customer?.email ?? invoiceAddress?.email;
  const isRequest = stage === 'awaiting-approval';
  const remark = { 'awaiting-payment': t('awaitingPayment'), 'at-provider': t('paymentOutstanding') }[stage as string];
  const facts = isReceipt
    ? [!isRequest && email && t('confirmationTo', { email })]
    : [[date && formatDay(date, shop.language), status].filter(Boolean).join(' · ')];
  return html`<div class="head" tabindex="-1">
    ${isReceipt ? icon(isRequest ? CLOCK : CHECK) : nothing}
    <div>
      <h2 part="heading">${t(isRequest ? 'awaitingApproval' : isReceipt ? 'orderThanks' : 'orderTitle')}</h2>
      ${documentNumber ? html`<p>${t(isRequest ? 'requisitionNumber' : 'orderNumber')} ${figure(documentNumber, 'order-number')}</p>` : nothing}
      <p class="muted">${[...facts, remark].filter(Boolean).join(' ')}</p>
    </div>
  </div>`;
}

/** Needs `orderStyles`. */
export function renderOrder(order: Order, options: OrderViewOptions): TemplateResult {
  const { shop, lines } = options;
  const { language } = shop;
  const t = translator(purchaseTexts, language);
  const { payment, deliveryDate } = order;
  const invoice = addressText(order.invoiceAddress);
  const facts = [
    ['shippingAddress', addressText(order.shippingAddress)],
    ['invoiceAddress', invoice !== addressText(order.shippingAddress) && invoice],
    ['shippingTitle', order.shippingMethodName],
    ['paymentTitle', payment && [payment.name, payment.account].filter(Boolean).join('\n')],
    ['deliveryDate', deliveryDate && formatDay(deliveryDate, language)],
    ['orderReference', order.reference],
    ['costCenter', order.costCenter],
    ['messageToShop', order.message],
  ] as const;
  const totals = renderTotals({ ...order, promotionHints: [] }, language, {
    isFinal: true,
    freeShipping: t('freeOfCharge'),
  });
  const body = html`<div class="body">
    <dl class="facts" part="facts">${facts.map(([key, text]) => (text ? html`<div><dt>${t(key)}</dt><dd>${text}</dd></div>` : nothing))}</dl>
    <div class="items">${lines.render(shop, order.lines)}<div class="totals" part="totals">${totals}</div></div>
  </div>`;
  return html`${options.header ?? renderHeader(order, options)}${order.lines.length ? body : nothing}`;
}
