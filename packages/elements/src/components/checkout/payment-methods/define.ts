import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmPaymentMethods } from './payment-methods.js';

define('icm-payment-methods', IcmPaymentMethods);

declare global {
  interface HTMLElementTagNameMap {
    'icm-payment-methods': IcmPaymentMethods;
  }
}
