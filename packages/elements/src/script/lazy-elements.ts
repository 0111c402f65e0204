/** The elements that the script tag loads on demand. The build turns each import into a chunk. */
export const LAZY_ELEMENTS: Record<string, () => Promise<unknown>> = {
  'icm-product-name': () => import('../product-name/define.js'),
  'icm-product-price': () => import('../product-price/define.js'),
  'icm-product-image': () => import('../product-image/define.js'),
  'icm-product-availability': () => import('../product-availability/define.js'),
  'icm-quantity': () => import('../quantity/define.js'),
  'icm-add-to-cart': () => import('../add-to-cart/define.js'),
  'icm-product-card': () => import('../product-card/define.js'),
  'icm-basket': () => import('../basket/define.js'),
  'icm-basket-count': () => import('../basket-count/define.js'),
  'icm-basket-total': () => import('../basket-total/define.js'),
  'icm-checkout-button': () => import('../checkout-button/define.js'),
  'icm-basket-button': () => import('../basket-button/define.js'),
};
