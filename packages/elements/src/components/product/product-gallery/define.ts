import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmProductGallery } from './product-gallery.js';

define('icm-product-gallery', IcmProductGallery);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-gallery': IcmProductGallery;
  }
}
