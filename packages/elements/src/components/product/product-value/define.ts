import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductValue } from './product-value.js';

define('icm-product-value', IcmProductValue);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-value': IcmProductValue;
  }
}
