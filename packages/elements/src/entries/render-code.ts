import { loadPriceExtras } from '../components/product/product-price/product-price.js';
import { loadLanguage } from '../runtime/language/translate.js';

/** What a browser loads on demand. A server's render does not wait for code. */
export const loadRenderCode = (): Promise<unknown> =>
  Promise.all([loadLanguage('de'), loadLanguage('fr'), loadPriceExtras()]);
