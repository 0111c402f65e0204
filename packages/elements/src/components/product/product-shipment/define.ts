import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductShipment } from './product-shipment.js';

define('icm-product-shipment', IcmProductShipment);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-shipment': IcmProductShipment;
  }
}
