import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmPromoCode } from './promo-code.js';

define('icm-promo-code', IcmPromoCode);

declare global {
  interface HTMLElementTagNameMap {
    'icm-promo-code': IcmPromoCode;
  }
}
