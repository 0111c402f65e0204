// For @icm-elements/server alone. Any release may change it.
export { ALLOWED_ATTR, ALLOWED_TAGS } from './base/allowed-html.js';
export { IcmElement } from './base/icm-element.js';
export { loadLanguage } from './messages/translate.js';
export { skuFromUrl } from './product/sku-from.js';
export { INERT_ATTRIBUTE } from './server-rendering/detect.js';
export { serverHooks } from './server-rendering/server-hooks.js';
export {
  escapeJson,
  PRESS_MARKER,
  type ShopState,
  siteOf,
  STATE_ATTRIBUTE,
  writeState,
} from './server-rendering/state-format.js';
