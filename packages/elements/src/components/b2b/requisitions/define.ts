import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmRequisitions } from './requisitions.js';

define('icm-requisitions', IcmRequisitions);

declare global {
  interface HTMLElementTagNameMap {
    'icm-requisitions': IcmRequisitions;
  }
}
