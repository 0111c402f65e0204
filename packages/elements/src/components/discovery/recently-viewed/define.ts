import '../../product/product-card/define.js';
import { define } from '../../../base/define.js';
import { IcmRecentlyViewed } from './recently-viewed.js';

define('icm-recently-viewed', IcmRecentlyViewed);

declare global {
  interface HTMLElementTagNameMap {
    'icm-recently-viewed': IcmRecentlyViewed;
  }
}
