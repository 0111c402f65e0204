import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductWarranty } from './product-warranty.js';

define('icm-product-warranty', IcmProductWarranty);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-warranty': IcmProductWarranty;
  }
}
