import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmAddresses } from './addresses.js';

define('icm-addresses', IcmAddresses);

declare global {
  interface HTMLElementTagNameMap {
    'icm-addresses': IcmAddresses;
  }
}
