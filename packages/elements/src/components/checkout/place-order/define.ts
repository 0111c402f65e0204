import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmPlaceOrder } from './place-order.js';

define('icm-place-order', IcmPlaceOrder);

declare global {
  interface HTMLElementTagNameMap {
    'icm-place-order': IcmPlaceOrder;
  }
}
