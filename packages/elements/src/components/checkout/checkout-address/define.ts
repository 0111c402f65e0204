import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmCheckoutAddress } from './checkout-address.js';

define('icm-checkout-address', IcmCheckoutAddress);

declare global {
  interface HTMLElementTagNameMap {
    'icm-checkout-address': IcmCheckoutAddress;
  }
}
