import '../product-name/define.js';
import '../product-image/define.js';
import '../product-price/define.js';
import '../product-availability/define.js';
import '../quantity/define.js';
import '../add-to-cart/define.js';
import '../login/define.js';
import { define } from '../base/define.js';
import { IcmWishlist } from './wishlist.js';

define('icm-wishlist', IcmWishlist);

declare global {
  interface HTMLElementTagNameMap {
    'icm-wishlist': IcmWishlist;
  }
}
