import '../../product/product-name/define.js';
import '../../product/product-image/define.js';
import '../../product/product-price/define.js';
import '../../basket/add-to-cart/define.js';
import { define } from '../../../base/define.js';
import { IcmCompare } from './compare.js';

define('icm-compare', IcmCompare);

declare global {
  interface HTMLElementTagNameMap {
    'icm-compare': IcmCompare;
  }
}
