import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { IcmProfile } from './profile.js';

define('icm-profile', IcmProfile);

declare global {
  interface HTMLElementTagNameMap {
    'icm-profile': IcmProfile;
  }
}
