import type { basket } from '../runtime/api/basket.js';
import type { session, signIn, signOut } from '../runtime/api/session.js';
import type { watchProduct } from '../runtime/api/watch-product.js';
import type { registerDisplayProvider } from '../runtime/display-providers.js';
import type { addMessages } from '../runtime/language/translate.js';
import type { setConsent } from '../runtime/settings/choices.js';
import type { chooseLocale, configure } from '../runtime/shops/page-providers.js';
import type { extraConfiguration, hasFeature } from '../runtime/shops/page-shop.js';

/** What the script tag offers of that which npm users import. */
export interface IcmElementsApi {
  configure: typeof configure;
  addMessages: typeof addMessages;
  registerDisplayProvider: typeof registerDisplayProvider;
  signIn: typeof signIn;
  signOut: typeof signOut;
  basket: typeof basket;
  session: typeof session;
  hasFeature: typeof hasFeature;
  extraConfiguration: typeof extraConfiguration;
  chooseLocale: typeof chooseLocale;
  setConsent: typeof setConsent;
  watchProduct: typeof watchProduct;
}

declare global {
  /** Only on a page with the script tag, once `icm-ready` has fired. */
  var icmElements: IcmElementsApi;
}
