import { define } from '../../../base/define.js';
import { IcmShop } from './shop.js';

define('icm-shop', IcmShop);

declare global {
  interface HTMLElementTagNameMap {
    'icm-shop': IcmShop;
  }
}
