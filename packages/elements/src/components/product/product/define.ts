import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmProduct } from './product.js';

define('icm-product', IcmProduct);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product': IcmProduct;
  }
}
