import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmQuantity } from './quantity.js';

define('icm-quantity', IcmQuantity);

declare global {
  interface HTMLElementTagNameMap {
    'icm-quantity': IcmQuantity;
  }
}
