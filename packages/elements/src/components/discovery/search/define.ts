import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmSearch } from './search.js';

define('icm-search', IcmSearch);

declare global {
  interface HTMLElementTagNameMap {
    'icm-search': IcmSearch;
  }
}
