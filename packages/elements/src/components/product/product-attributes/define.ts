import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductAttributes } from './product-attributes.js';

define('icm-product-attributes', IcmProductAttributes);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-attributes': IcmProductAttributes;
  }
}
