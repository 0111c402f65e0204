import '../product-name/define.js';
import '../product-price/define.js';
import '../product-availability/define.js';
import '../product-sku/define.js';
import '../product-label/define.js';
import '../product-shipment/define.js';
import '../product-description/define.js';
import '../product-promotions/define.js';
import '../product-attributes/define.js';
import '../product-attachments/define.js';
import '../product-variations/define.js';
import '../product-parts/define.js';
import '../product-gallery/define.js';
import '../product-schema/define.js';
import '../quantity/define.js';
import '../../basket/add-to-cart/define.js';
import { define } from '../../../base/define.js';
import { IcmProductDetail } from './product-detail.js';

define('icm-product-detail', IcmProductDetail);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-detail': IcmProductDetail;
  }
}
