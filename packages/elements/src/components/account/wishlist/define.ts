import '../../product/product-name/define.js';
import '../../product/product-image/define.js';
import '../../product/product-price/define.js';
import '../../product/product-availability/define.js';
import '../../product/quantity/define.js';
import '../../basket/add-to-cart/define.js';
import '../login/define.js';
import { define } from '../../../base/define.js';
import { IcmWishlist } from './wishlist.js';

define('icm-wishlist', IcmWishlist);

declare global {
  interface HTMLElementTagNameMap {
    'icm-wishlist': IcmWishlist;
  }
}
