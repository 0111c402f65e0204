import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmQuickOrder } from './quick-order.js';

define('icm-quick-order', IcmQuickOrder);

declare global {
  interface HTMLElementTagNameMap {
    'icm-quick-order': IcmQuickOrder;
  }
}
