import '../../product/product/define.js';
import { define } from '../../../base/define.js';
import { IcmCustomFields } from './custom-fields.js';

define('icm-custom-fields', IcmCustomFields);

declare global {
  interface HTMLElementTagNameMap {
    'icm-custom-fields': IcmCustomFields;
  }
}
