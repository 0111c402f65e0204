import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductReviews } from './product-reviews.js';

define('icm-product-reviews', IcmProductReviews);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-reviews': IcmProductReviews;
  }
}
