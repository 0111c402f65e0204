import type { CustomerStore } from '@icm-elements/core';
import { nothing, type ReactiveElement } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { recordGhosts } from '../../../ui/records.js';
import { retryButton } from '../../../ui/retry-button.js';
import type { CustomerController } from './customer-controller.js';
import { customerViewsTexts } from './customer-views.texts.js';
import { signedOutSlot } from './signed-out.js';

/**
 * A customer's own view, or what stands in for it: the sign-in, a placeholder, or a failure. Needs `noticeStyles` and
 * `recordStyles`.
 */
export function renderForCustomer<Store extends CustomerStore<unknown>>(
  host: ReactiveElement,
  { status, language, value }: CustomerController<Store>,
  view: (value: NonNullable<Store['value']>) => unknown,
): unknown {
  const t = translator(customerViewsTexts, language);
  if (status === 'ready') return view(value!);
  if (status === 'loading') return recordGhosts(t('accountLoading'));
  if (status === 'anonymous') return signedOutSlot(host, t('signInToGoOn'));
  if (status === 'off') return nothing;
  return notice({ symbol: WARNING, title: t('accountLoadFailed'), role: 'alert', more: retryButton(language) });
}
