import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmPasswordReset } from './password-reset.js';

define('icm-password-reset', IcmPasswordReset);

declare global {
  interface HTMLElementTagNameMap {
    'icm-password-reset': IcmPasswordReset;
  }
}
