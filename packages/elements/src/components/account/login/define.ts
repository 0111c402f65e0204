import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmLogin } from './login.js';

define('icm-login', IcmLogin);

declare global {
  interface HTMLElementTagNameMap {
    'icm-login': IcmLogin;
  }
}
