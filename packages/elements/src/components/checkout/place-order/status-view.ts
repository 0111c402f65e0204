import { formatMoney, type Order, type Shop } from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { BAG, WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { retryButton } from '../../../ui/retry-button.js';
import { basketTexts } from '../../basket/basket/basket.texts.js';
import { renderOrder } from '../order/order-view.js';
import type { CheckoutController } from '../shared/checkout-controller.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import { CLOCK } from '../shared/icons.js';
import type { PageCheckout } from '../shared/page-checkout.js';
import type { PurchaseLines } from '../shared/purchase-lines.js';
import { signInForm } from '../shared/sign-in.js';
import { readTabNote } from '../shared/tab-note.js';
import { resultText } from './result-text.js';

function renderReceipt(
  { core, run, page }: PageCheckout,
  order: Order,
  shop: Shop,
  lines: PurchaseLines,
): TemplateResult {
  const { language } = shop;
  const t = translator(checkoutTexts, language);
  const { agreedTotal } = readTabNote();
  const total = order.totals?.payable;
  const differs = agreedTotal && total && total.value !== agreedTotal.value;
  return html`${differs ? html`<p class="box error" role="alert">${t('totalDiffers', { total: formatMoney(agreedTotal, language) })}</p>` : nothing}
    ${renderOrder(order, { shop, lines, isReceipt: true, customer: page.session.customer })}
    ${core.store.basket?.lines.length ? button(t('nextCheckout'), { look: 'outline', onPress: () => run.dismiss() }) : nothing}`;
}

/** What stands in place of the order button while there is nothing to order. */
export function renderStatus(
  host: ReactiveElement,
  { status, shared, shop, language }: CheckoutController,
  lines: PurchaseLines,
): unknown {
  const t = translator([checkoutTexts, basketTexts], language);
  const run = shared?.run;
  const result = run?.result;
  if (status === 'sign-in') return html`<h2 part="heading">${t('signInToOrder')}</h2>${signInForm(host)}`;
  if (status === 'checking') return notice({ symbol: CLOCK, title: t('checkingOrder'), role: 'status' });
  if (status === 'placed' && result?.kind === 'placed') return renderReceipt(shared!, result.order, shop!, lines);
  if (status === 'unknown') {
    const more = [button(t('checkOrderAgain'), { onPress: () => run!.checkAgain() })];
    // A customer whose session ended at the provider can see the order only when signed in again.
    if (!shared!.page.session.credentials.sync()) more.push(signInForm(host));
    return notice({ symbol: WARNING, title: t('orderUnknown'), hint: t('orderUnknownHint'), role: 'alert', more });
  }
  if (status === 'unpaid' && result?.kind === 'unpaid') {
    const more = [
      button(t('continuePayment'), { onPress: () => run!.continuePayment(result.order) }),
      button(t('cancelPayment'), { look: 'outline', onPress: () => run!.cancelPayment() }),
    ];
    return notice({
      symbol: CLOCK,
      title: t('orderUnpaid'),
      hint: result.error && t('cannotReachProvider'),
      role: 'status',
      more,
    });
  }
  const hint = resultText(result, undefined, language);
  if (status === 'empty' && shared!.hasSessionEnded)
    return notice({
      symbol: WARNING,
      title: t('checkoutEnded'),
      hint: t('checkoutEndedHint'),
      role: 'alert',
      more: signInForm(host),
    });
  if (status === 'empty')
    return notice({ symbol: BAG, title: t('cartEmpty'), hint: hint ?? t('cartEmptyHint'), slot: 'empty' });
  if (status !== 'failed') return nothing;
  return notice({
    symbol: WARNING,
    title: t('checkoutFailed'),
    hint,
    role: 'alert',
    more: shared && retryButton(language),
  });
}
