import '../../product/product/define.js';
import { define } from '../../../base/define.js';
import { IcmAddToCart } from './add-to-cart.js';

define('icm-add-to-cart', IcmAddToCart);

declare global {
  interface HTMLElementTagNameMap {
    'icm-add-to-cart': IcmAddToCart;
  }
}
