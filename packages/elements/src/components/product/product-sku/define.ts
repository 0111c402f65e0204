import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductSku } from './product-sku.js';

define('icm-product-sku', IcmProductSku);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-sku': IcmProductSku;
  }
}
