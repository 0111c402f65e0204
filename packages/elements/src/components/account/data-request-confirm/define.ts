import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmDataRequestConfirm } from './data-request-confirm.js';

define('icm-data-request-confirm', IcmDataRequestConfirm);

declare global {
  interface HTMLElementTagNameMap {
    'icm-data-request-confirm': IcmDataRequestConfirm;
  }
}
