import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductName } from './product-name.js';

define('icm-product-name', IcmProductName);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-name': IcmProductName;
  }
}
