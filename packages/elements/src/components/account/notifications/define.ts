import '../../product/product-image/define.js';
import '../../product/product-price/define.js';
import { define } from '../../../base/define.js';
import { IcmNotifications } from './notifications.js';

define('icm-notifications', IcmNotifications);

declare global {
  interface HTMLElementTagNameMap {
    'icm-notifications': IcmNotifications;
  }
}
