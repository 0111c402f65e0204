import type { Shop } from '@icm-elements/core';
import { surroundingsOf } from '../../../ui/stand-in.js';
import type { IcmCheckoutDialog } from './checkout-dialog.js';
import './define.js';

/** It stands at the end of the page, since its opener may be in a drawer that closes. It takes along the opener's shop and look. */
export function openCheckoutDialog(opener: Element, shop: Shop): void {
  if (document.querySelector('icm-checkout-dialog')) return;
  const scope = Object.assign(document.createElement('icm-shop'), shop.settings);
  const dialog = document.createElement('icm-checkout-dialog') as IcmCheckoutDialog;
  for (const [name, value] of surroundingsOf(opener).styles) dialog.style.setProperty(name, value);
  dialog.onDismiss = () => scope.remove();
  dialog.append(Object.assign(document.createElement('icm-checkout'), { slot: 'checkout' }));
  scope.append(dialog);
  document.body.append(scope);
}
