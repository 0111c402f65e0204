import '../../product/product-card/define-lazily.js';
import { define } from '../../../base/define.js';
import { IcmProductList } from './product-list.js';

define('icm-product-list', IcmProductList);
