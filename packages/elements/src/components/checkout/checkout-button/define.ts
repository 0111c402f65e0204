import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmCheckoutButton } from './checkout-button.js';

define('icm-checkout-button', IcmCheckoutButton);

declare global {
  interface HTMLElementTagNameMap {
    'icm-checkout-button': IcmCheckoutButton;
  }
}
