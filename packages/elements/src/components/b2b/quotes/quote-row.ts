import { type QuoteState, quoteState, type QuoteSummary } from '@icm-elements/core';
import { translator } from '../../../runtime/language/translate.js';
import { formatDay } from '../../../ui/format-day.js';
import type { RecordRow, Tone } from '../../../ui/records.js';
import { quotesTexts } from './quotes.texts.js';

const STATUSES = {
  new: ['quoteNew', 'open'],
  submitted: ['quoteSubmitted', 'open'],
  responded: ['quoteResponded', 'good'],
  rejected: ['quoteRejected', 'bad'],
  expired: ['quoteExpired', 'bad'],
} as const satisfies Record<QuoteState, [string, Tone]>;

/** Nothing for a request, or for a quote that was rejected. */
export function validityOf(quote: QuoteSummary, language: string): string | undefined {
  const t = translator(quotesTexts, language);
  const { validFrom, validTo } = quote;
  const state = quoteState(quote);
  const [from, to] = [validFrom, validTo].map((time) => (time ? formatDay(time, language) : '')) as [string, string];
  if (state === 'expired') return t('quoteExpiredOn', { to });
  if (state !== 'responded') return undefined;
  if ((validFrom ?? 0) > Date.now()) return t(to ? 'quoteValidBetween' : 'quoteValidFrom', { from, to });
  return to ? t('quoteValidUntil', { to }) : undefined;
}

/** What the list tells of a request or a quote. */
export function quoteRow(quote: QuoteSummary, language: string): RecordRow {
  const t = translator(quotesTexts, language);
  const { id, isRequest, number, name, created, lineCount: count } = quote;
  const numbered = t(isRequest ? 'numberedRequest' : 'numberedQuote', { number }).trim();
  const [status, tone] = STATUSES[quoteState(quote)];
  return {
    id,
    title: name || numbered,
    facts: [
      name && numbered,
      created ? formatDay(created, language) : '',
      count === undefined ? '' : t('quoteLineCount', { count }),
    ],
    description: validityOf(quote, language),
    status: { text: t(status), tone },
  };
}
