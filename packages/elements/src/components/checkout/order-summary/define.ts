import '../../content/shop/define.js';
import '../../basket/promo-code/define.js';
import { define } from '../../../base/define.js';
import { IcmOrderSummary } from './order-summary.js';

define('icm-order-summary', IcmOrderSummary);

declare global {
  interface HTMLElementTagNameMap {
    'icm-order-summary': IcmOrderSummary;
  }
}
