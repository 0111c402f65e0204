import '../../content/shop/define.js';
import '../checkout/define.js';
import { define } from '../../../base/define.js';
import { IcmCheckoutDialog } from './checkout-dialog.js';

define('icm-checkout-dialog', IcmCheckoutDialog);
