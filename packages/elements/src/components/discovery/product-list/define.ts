import '../../product/product-card/define.js';
import { define } from '../../../base/define.js';
import { IcmProductList } from './product-list.js';

define('icm-product-list', IcmProductList);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-list': IcmProductList;
  }
}
