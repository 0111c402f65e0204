import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmHandover } from './handover.js';

define('icm-handover', IcmHandover);

declare global {
  interface HTMLElementTagNameMap {
    'icm-handover': IcmHandover;
  }
}
