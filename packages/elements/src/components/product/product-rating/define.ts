import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductRating } from './product-rating.js';

define('icm-product-rating', IcmProductRating);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-rating': IcmProductRating;
  }
}
