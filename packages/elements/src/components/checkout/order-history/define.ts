import '../../content/shop/define.js';
import '../order/define.js';
import { define } from '../../../base/define.js';
import { IcmOrderHistory } from './order-history.js';

define('icm-order-history', IcmOrderHistory);

declare global {
  interface HTMLElementTagNameMap {
    'icm-order-history': IcmOrderHistory;
  }
}
