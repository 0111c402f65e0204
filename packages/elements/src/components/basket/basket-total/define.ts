import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmBasketTotal } from './basket-total.js';

define('icm-basket-total', IcmBasketTotal);

declare global {
  interface HTMLElementTagNameMap {
    'icm-basket-total': IcmBasketTotal;
  }
}
