import '../basket/define.js';
import '../basket-count/define.js';
import '../../checkout/checkout-button/define.js';
import '../custom-fields/define.js';
import '../promo-code/define.js';
import { define } from '../../../base/define.js';
import { IcmBasketButton } from './basket-button.js';

define('icm-basket-button', IcmBasketButton);

declare global {
  interface HTMLElementTagNameMap {
    'icm-basket-button': IcmBasketButton;
  }
}
