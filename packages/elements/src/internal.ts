// For @icm-elements/server alone. Any release may change it.
export { ALLOWED_ATTR, ALLOWED_TAGS } from './base/allowed-html.js';
export { CONTAINERS } from './base/filler.js';
export { attributesFor, isTrustedSetting, OWNED_ATTRIBUTE, tagFor } from './data-icm/attributes.js';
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
