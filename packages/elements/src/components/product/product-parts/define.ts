import '../product-name/define.js';
import '../product-price/define.js';
import '../product-image/define.js';
import '../product-availability/define.js';
import '../product-variations/define.js';
import '../quantity/define.js';
import { define } from '../../../base/define.js';
import { IcmProductParts } from './product-parts.js';

define('icm-product-parts', IcmProductParts);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-parts': IcmProductParts;
  }
}
