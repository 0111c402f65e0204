import { type IcmError, OrderTemplates } from '@icm-elements/core';
import { translator } from '../../../runtime/language/translate.js';
import type { CustomerResource } from '../../account/shared/customer-controller.js';
import { explainRefusal } from '../../account/shared/explain-refusal.js';
import { templateTexts } from './template.texts.js';

export const ORDER_TEMPLATES: CustomerResource<OrderTemplates> = {
  name: 'order templates',
  feature: 'orderTemplates',
  isForBusiness: true,
  create: (session) => Object.assign(new OrderTemplates(session), { readsNamesOnly: true }),
  onShow: (store) => (store.readsNamesOnly = false),
};

/** By the status, since CORS may hide the headers that tell more. */
export function explainTemplateFailure(error: IcmError, language: string): string {
  const t = translator(templateTexts, language);
  if (error.code === 'unconfirmed') return t('templateUnconfirmed');
  if (error.status === 409) return t('templateLimit');
  return error.status === 404 ? t('templateOrProductGone') : explainRefusal(error, language);
}
