import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductSchema } from './product-schema.js';

define('icm-product-schema', IcmProductSchema);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-schema': IcmProductSchema;
  }
}
