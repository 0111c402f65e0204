import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmCredentials } from './credentials.js';

define('icm-credentials', IcmCredentials);

declare global {
  interface HTMLElementTagNameMap {
    'icm-credentials': IcmCredentials;
  }
}
