import '../../product/product/define.js';
import { define } from '../../../base/define.js';
import { IcmAddToNotification } from './add-to-notification.js';

define('icm-add-to-notification', IcmAddToNotification);

declare global {
  interface HTMLElementTagNameMap {
    'icm-add-to-notification': IcmAddToNotification;
  }
}
