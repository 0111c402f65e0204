import '../product/define.js';
import { define } from '../../../base/define.js';
import { IcmIf } from './if.js';

define('icm-if', IcmIf);

declare global {
  interface HTMLElementTagNameMap {
    'icm-if': IcmIf;
  }
}
