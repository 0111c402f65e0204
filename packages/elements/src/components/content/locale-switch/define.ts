import '../shop/define.js';
import { define } from '../../../base/define.js';
import { IcmLocaleSwitch } from './locale-switch.js';

define('icm-locale-switch', IcmLocaleSwitch);

declare global {
  interface HTMLElementTagNameMap {
    'icm-locale-switch': IcmLocaleSwitch;
  }
}
