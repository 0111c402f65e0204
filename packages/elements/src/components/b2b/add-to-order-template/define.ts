import '../../product/product/define.js';
import { define } from '../../../base/define.js';
import { IcmAddToOrderTemplate } from './add-to-order-template.js';

define('icm-add-to-order-template', IcmAddToOrderTemplate);

declare global {
  interface HTMLElementTagNameMap {
    'icm-add-to-order-template': IcmAddToOrderTemplate;
  }
}
