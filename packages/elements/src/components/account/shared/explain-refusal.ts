import { type IcmError, messagesOf } from '@icm-elements/core';
import { translator } from '../../../runtime/language/translate.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { customerViewsTexts } from './customer-views.texts.js';

const BY_STATUS: Record<number, keyof typeof customerViewsTexts.en> = {
  401: 'actionForbidden',
  403: 'actionForbidden',
  404: 'actionUnavailable',
  405: 'actionUnavailable',
};

/** Why a change failed, for the shopper: ICM's words if it gave any, or else what its status tells. */
export function explainRefusal(error: IcmError, language: string): string {
  const t = translator(customerViewsTexts, language);
  if (error.code === 'invalid-token') return t('sessionOver');
  if (error.code !== 'refused') return reloadAdvice(error, language) ?? t('actionFailed');
  return messagesOf(error.feedback).join(' ') || t(BY_STATUS[error.status!] ?? 'actionRefused');
}
