import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmRegister } from './register.js';

define('icm-register', IcmRegister);

declare global {
  interface HTMLElementTagNameMap {
    'icm-register': IcmRegister;
  }
}
