import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductPrice } from './product-price.js';

define('icm-product-price', IcmProductPrice);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-price': IcmProductPrice;
  }
}
