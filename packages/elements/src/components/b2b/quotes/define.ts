import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmQuotes } from './quotes.js';

define('icm-quotes', IcmQuotes);

declare global {
  interface HTMLElementTagNameMap {
    'icm-quotes': IcmQuotes;
  }
}
