import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmCostCenter } from './cost-center.js';

define('icm-cost-center', IcmCostCenter);

declare global {
  interface HTMLElementTagNameMap {
    'icm-cost-center': IcmCostCenter;
  }
}
