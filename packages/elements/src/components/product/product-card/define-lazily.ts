import '../product-name/define.js';
import '../product-price/define.js';
import '../product-image/define.js';
import '../product-availability/define.js';
import '../product-label/define.js';
import '../../basket/add-to-cart/define.js';
import { define } from '../../../base/define.js';
import { withLazyParts } from '../shared/with-lazy-parts.js';
import { IcmProductCard } from './product-card.js';

define(
  'icm-product-card',
  withLazyParts(IcmProductCard, {
    'icm-product-variations': () => import('../product-variations/define.js'),
    'icm-quantity': () => import('../quantity/define.js'),
  }),
);
