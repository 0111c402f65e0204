// For @icm-elements/server alone. Any release may change it.
export { ALLOWED_ATTR, ALLOWED_TAGS } from '../runtime/html/allowed-html.js';
export { isContainer } from '../base/filler.js';
export { attributesFor, isTrustedSetting, OWNED_ATTRIBUTE, tagFor } from './data-icm/attributes.js';
export { loadRenderCode } from './render-code.js';
export { skuFromUrl } from '../base/product/sku-from.js';
export { INERT_ATTRIBUTE } from '../runtime/server-state/detect.js';
export { renderRuntime } from '../runtime/render-runtime.js';
export {
  escapeJson,
  PRESS_MARKER,
  type ShopState,
  siteOf,
  STATE_ATTRIBUTE,
  writeState,
} from '../runtime/server-state/state-format.js';
