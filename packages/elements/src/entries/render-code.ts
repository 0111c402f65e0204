import { loadLink } from '../components/basket/add-to-cart/add-to-cart.js';
import { loadListAddress } from '../components/discovery/product-list/product-list.js';
import { IcmProductPrice, loadPriceExtras } from '../components/product/product-price/product-price.js';
import '../components/product/product-price/define.js';
import { tiersStyles } from '../components/product/product-price/tiers.styles.js';
import { loadLanguage } from '../runtime/language/translate.js';

/** What a browser loads on demand. A server's render does not wait for code. */
export function loadRenderCode(): Promise<unknown> {
  const { elementStyles } = IcmProductPrice;
  if (!elementStyles.includes(tiersStyles)) elementStyles.push(tiersStyles);
  return Promise.all([loadLanguage('de'), loadLanguage('fr'), loadPriceExtras(), loadLink(), loadListAddress()]);
}
