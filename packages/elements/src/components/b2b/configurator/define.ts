import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmConfigurator } from './configurator.js';

define('icm-configurator', IcmConfigurator);

declare global {
  interface HTMLElementTagNameMap {
    'icm-configurator': IcmConfigurator;
  }
}
