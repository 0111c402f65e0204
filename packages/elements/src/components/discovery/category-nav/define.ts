import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmCategoryNav } from './category-nav.js';

define('icm-category-nav', IcmCategoryNav);

declare global {
  interface HTMLElementTagNameMap {
    'icm-category-nav': IcmCategoryNav;
  }
}
