import { formatMoney, type Order } from '@icm-elements/core';
import { translator } from '../../../runtime/language/translate.js';
import { formatDay } from '../../../ui/format-day.js';
import type { RecordRow, Tone } from '../../../ui/records.js';
import { orderHistoryTexts } from './order-history.texts.js';

function toneOf(statusCode = ''): Tone {
  if (/CANCEL|REJECT|NOTDELIVERABLE/.test(statusCode)) return 'bad';
  return statusCode === 'DELIVERED' ? 'good' : 'open';
}

export const orderTitle = ({ documentNumber = '' }: Order, language: string): string =>
  translator(orderHistoryTexts, language)('numberedOrder', { number: documentNumber }).trim();

/** What the list tells of an order. */
export function orderRow(order: Order, language: string): RecordRow {
  const { id, date, reference, lines, totals, stage, statusCode } = order;
  const status = stage === 'at-provider' ? translator(orderHistoryTexts, language)('paymentOpen') : order.status;
  return {
    id,
    title: orderTitle(order, language),
    facts: [date && formatDay(date, language), reference],
    description: [...new Set(lines.map(({ name, sku }) => name ?? sku))].join(' · '),
    status: status ? { text: status, tone: toneOf(statusCode) } : undefined,
    amount: totals?.payable && formatMoney(totals.payable, language),
  };
}
