import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmOrder } from './order.js';

define('icm-order', IcmOrder);

declare global {
  interface HTMLElementTagNameMap {
    'icm-order': IcmOrder;
  }
}
