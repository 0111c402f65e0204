import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductImage } from './product-image.js';

define('icm-product-image', IcmProductImage);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-image': IcmProductImage;
  }
}
