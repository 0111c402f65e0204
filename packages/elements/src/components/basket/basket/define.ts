import '../../content/shop/define.js';
import '../basket-line/define.js';
import { define } from '../../../base/define.js';
import { IcmBasket } from './basket.js';

define('icm-basket', IcmBasket);

declare global {
  interface HTMLElementTagNameMap {
    'icm-basket': IcmBasket;
  }
}
