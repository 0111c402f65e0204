import '../../product/product/define.js';
import { define } from '../../../base/define.js';
import { IcmAddToCompare } from './add-to-compare.js';

define('icm-add-to-compare', IcmAddToCompare);

declare global {
  interface HTMLElementTagNameMap {
    'icm-add-to-compare': IcmAddToCompare;
  }
}
