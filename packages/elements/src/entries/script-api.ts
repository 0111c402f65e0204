import type * as kit from './index.js';

/** What the script tag offers of that which npm users import. */
export type IcmElementsApi = Pick<
  typeof kit,
  | 'configure'
  | 'addMessages'
  | 'registerDisplayProvider'
  | 'signIn'
  | 'signOut'
  | 'basket'
  | 'session'
  | 'hasFeature'
  | 'chooseLocale'
  | 'setConsent'
>;

declare global {
  /** Only on a page with the script tag, once `icm-ready` has fired. */
  var icmElements: IcmElementsApi;
}
