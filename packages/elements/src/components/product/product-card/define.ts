import '../product-name/define.js';
import '../product-price/define.js';
import '../product-image/define.js';
import '../product-availability/define.js';
import '../product-label/define.js';
import '../product-variations/define.js';
import '../quantity/define.js';
import '../../basket/add-to-cart/define.js';
import { define } from '../../../base/define.js';
import { IcmProductCard } from './product-card.js';

define('icm-product-card', IcmProductCard);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-card': IcmProductCard;
  }
}
