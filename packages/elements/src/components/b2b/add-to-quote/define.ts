import '../../product/product/define.js';
import { define } from '../../../base/define.js';
import { IcmAddToQuote } from './add-to-quote.js';

define('icm-add-to-quote', IcmAddToQuote);

declare global {
  interface HTMLElementTagNameMap {
    'icm-add-to-quote': IcmAddToQuote;
  }
}
