import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmBasketCount } from './basket-count.js';

define('icm-basket-count', IcmBasketCount);

declare global {
  interface HTMLElementTagNameMap {
    'icm-basket-count': IcmBasketCount;
  }
}
