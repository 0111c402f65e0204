import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductAttachments } from './product-attachments.js';

define('icm-product-attachments', IcmProductAttachments);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-attachments': IcmProductAttachments;
  }
}
