import { formatMoney, type Money } from '@icm-elements/core';
import { translator } from '../../../runtime/language/translate.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import type { Result } from '../shared/order-run.js';

/** Why the shopper is still at the order button. */
export function resultText(result: Result | undefined, total: Money | undefined, language: string): string | undefined {
  const t = translator(checkoutTexts, language);
  switch (result?.kind) {
    case 'changed':
      return total && result.terms.includes('total')
        ? `${t('totalChanged', { total: formatMoney(total, language) })} ${t(result.terms.length > 1 ? 'orderChanged' : 'orderAtNewTotal')}`
        : t('orderChanged');
    case 'unsaved':
      return t('orderUnsaved');
    case 'refused':
    case 'rolled-back':
      return [t('orderNotPlaced'), ...result.reasons].join(' ');
    case 'cancelled':
    case 'payment-failed':
      return [t(result.kind === 'cancelled' ? 'paymentCancelled' : 'paymentFailed'), ...result.reasons].join(' ');
    case 'not-placed':
      return t('orderAnswerLost');
    case 'failed':
      return `${t('orderNotPlaced')} ${reloadAdvice(result.error, language) ?? t('orderAgainLater')}`;
    case 'cannot-leave':
      return `${t('orderNotPlaced')} ${t('cannotReachProvider')}`;
    case 'unknown':
      return `${t('orderUnknown')}. ${t('orderUnknownHint')}`;
    default:
      return undefined;
  }
}
