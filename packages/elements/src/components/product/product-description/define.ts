import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductDescription } from './product-description.js';

define('icm-product-description', IcmProductDescription);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-description': IcmProductDescription;
  }
}
