import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmProductFilters } from './product-filters.js';

define('icm-product-filters', IcmProductFilters);

declare global {
  interface HTMLElementTagNameMap {
    'icm-product-filters': IcmProductFilters;
  }
}
