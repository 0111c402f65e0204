import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmAccount } from './account.js';

define('icm-account', IcmAccount);

declare global {
  interface HTMLElementTagNameMap {
    'icm-account': IcmAccount;
  }
}
