import { formatMoney, type Requisition } from '@icm-elements/core';
import { translator } from '../../../runtime/language/translate.js';
import { formatDay } from '../../../ui/format-day.js';
import type { RecordRow } from '../../../ui/records.js';
import { requisitionsTexts } from './requisitions.texts.js';

const STATES = {
  pending: ['requisitionPending', 'open'],
  approved: ['requisitionApproved', 'good'],
  rejected: ['requisitionRejected', 'bad'],
} as const;

/** What the list, and the opened requisition's header, tell of it. */
export function requisitionRow(requisition: Requisition, language: string): RecordRow {
  const t = translator(requisitionsTexts, language);
  const { id, number = '', date, state, total, lineCount, approver, orderNumber } = requisition;
  const [key, tone] = STATES[state];
  const decision = [
    orderNumber && t('requisitionOrder', { number: orderNumber }),
    state !== 'pending' && approver && t('requisitionDecidedBy', { name: approver }),
  ];
  return {
    id,
    title: t('numberedRequisition', { number }).trim(),
    facts: [date && formatDay(date, language), lineCount ? t('requisitionLines', { count: lineCount }) : undefined],
    description: decision.filter(Boolean).join(' · '),
    status: { text: t(key), tone },
    amount: total && formatMoney(total, language),
  };
}
