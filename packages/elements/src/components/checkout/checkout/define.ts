import '../../content/shop/define.js';
import '../checkout-address/define.js';
import '../shipping-methods/define.js';
import '../payment-methods/define.js';
import '../order-summary/define.js';
import '../place-order/define.js';
import { define } from '../../../base/define.js';
import { IcmCheckout } from './checkout.js';

define('icm-checkout', IcmCheckout);

declare global {
  interface HTMLElementTagNameMap {
    'icm-checkout': IcmCheckout;
  }
}
