import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductLabel } from './product-label.js';

define('icm-product-label', IcmProductLabel);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-label': IcmProductLabel;
  }
}
