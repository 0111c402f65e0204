import '../shop/define.js';
import { define } from '../../../base/define.js';
import { IcmStoreLocator } from './store-locator.js';

define('icm-store-locator', IcmStoreLocator);

declare global {
  interface HTMLElementTagNameMap {
    'icm-store-locator': IcmStoreLocator;
  }
}
