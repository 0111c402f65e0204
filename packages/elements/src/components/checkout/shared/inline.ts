import { type BasketStore, loadCode, type Settings, type Shop } from '@icm-elements/core';
import { withCode } from '../../../runtime/code.js';
import { pagePart } from '../../../runtime/runtime.js';
import { hasDialog } from './has-dialog.js';
import { isBackFromProvider, readTabNote, updateTabNote } from './tab-note.js';

type DialogCode = typeof import('../checkout-dialog/open-dialog.js');

const importDialog = (): Promise<DialogCode> => import('../checkout-dialog/open-dialog.js');

export const isInline = ({ checkout, checkoutUrl }: Settings): boolean =>
  checkout === 'inline' && (Boolean(checkoutUrl) || hasDialog());

export const usesDialog = ({ settings }: Shop): boolean => isInline(settings) && !settings.checkoutUrl;

/** An order has taken the basket to a provider, and the shopper has not come back with it. The checkout is their way on. */
export const hasOpenPayment = (store: BasketStore | undefined): boolean =>
  store?.session.tokens.readRecord().order?.stage === 'paying' && isInline(store.shop.settings);

export const loadDialog = (): Promise<DialogCode> => loadCode(importDialog(), "the checkout's");

/** Opens the dialog again after a reload or a trip to the provider. The first element of the page that asks does it. */
export function reopenDialog(opener: Element, shop: Shop): void {
  if (!usesDialog(shop)) return;
  pagePart('own checkout dialog', () => {
    const hasOwnPlace = document.querySelector('icm-checkout, icm-place-order');
    if (readTabNote().dialogAt === location.pathname || (isBackFromProvider() && !hasOwnPlace))
      withCode(importDialog, ({ openCheckoutDialog }) => openCheckoutDialog(opener, shop));
    else updateTabNote({ dialogAt: undefined });
    return true;
  });
}
