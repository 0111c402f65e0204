import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmShippingMethods } from './shipping-methods.js';

define('icm-shipping-methods', IcmShippingMethods);

declare global {
  interface HTMLElementTagNameMap {
    'icm-shipping-methods': IcmShippingMethods;
  }
}
