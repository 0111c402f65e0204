import '../../product/product/define.js';
import { define } from '../../../base/define.js';
import { IcmAddToWishlist } from './add-to-wishlist.js';

define('icm-add-to-wishlist', IcmAddToWishlist);

declare global {
  interface HTMLElementTagNameMap {
    'icm-add-to-wishlist': IcmAddToWishlist;
  }
}
