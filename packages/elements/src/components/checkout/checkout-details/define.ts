import '../../content/shop/define.js';
import '../../basket/custom-fields/define.js';
import { define } from '../../../base/define.js';
import { IcmCheckoutDetails } from './checkout-details.js';

define('icm-checkout-details', IcmCheckoutDetails);

declare global {
  interface HTMLElementTagNameMap {
    'icm-checkout-details': IcmCheckoutDetails;
  }
}
