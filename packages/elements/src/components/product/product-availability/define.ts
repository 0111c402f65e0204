import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductAvailability } from './product-availability.js';

define('icm-product-availability', IcmProductAvailability);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-availability': IcmProductAvailability;
  }
}
