import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductVariations } from './product-variations.js';

define('icm-product-variations', IcmProductVariations);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-variations': IcmProductVariations;
  }
}
