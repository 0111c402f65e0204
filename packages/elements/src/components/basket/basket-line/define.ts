import { define } from '../../../base/define.js';
import { IcmBasketLine } from './basket-line.js';

define('icm-basket-line', IcmBasketLine);
