import '../product-name/define.js';
import '../product-price/define.js';
import '../product-availability/define.js';
import '../product-sku/define.js';
import '../product-label/define.js';
import '../product-shipment/define.js';
import '../product-description/define.js';
import '../product-promotions/define.js';
import '../product-attributes/define.js';
import '../product-attachments/define.js';
import '../product-gallery/define.js';
import '../quantity/define.js';
import '../../basket/add-to-cart/define.js';
import { define } from '../../../base/define.js';
import { withLazyParts } from '../shared/with-lazy-parts.js';
import { IcmProductDetail } from './product-detail.js';

define(
  'icm-product-detail',
  withLazyParts(IcmProductDetail, {
    'icm-product-variations': () => import('../product-variations/define.js'),
    'icm-product-parts': () => import('../product-parts/define.js'),
    'icm-product-schema': () => import('../product-schema/define.js'),
  }),
);
