import '../../product/product/define.js';
import '../../product/product-image/define.js';
import '../../product/product-price/define.js';
import '../../product/product-availability/define.js';
import { define } from '../../../base/define.js';
import { IcmOrderTemplates } from './order-templates.js';

define('icm-order-templates', IcmOrderTemplates);

declare global {
  interface HTMLElementTagNameMap {
    'icm-order-templates': IcmOrderTemplates;
  }
}
