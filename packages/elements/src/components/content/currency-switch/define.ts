import '../shop/define.js';
import { define } from '../../../base/define.js';
import { IcmCurrencySwitch } from './currency-switch.js';

define('icm-currency-switch', IcmCurrencySwitch);

declare global {
  interface HTMLElementTagNameMap {
    'icm-currency-switch': IcmCurrencySwitch;
  }
}
