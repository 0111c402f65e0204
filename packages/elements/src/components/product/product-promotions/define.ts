import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductPromotions } from './product-promotions.js';

define('icm-product-promotions', IcmProductPromotions);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-promotions': IcmProductPromotions;
  }
}
