export type { Basket, BasketItem, BasketLine, BasketTotals } from './basket/basket.js';
export { type BasketChange, BasketStore, type BasketStoreOptions } from './basket/basket-store.js';
export type { BasketOutcome } from './basket/outcome.js';
export type { Catalog } from './catalog/catalog.js';
export type { ImageFile, ProductImage } from './catalog/image.js';
export type { Price, PriceTier } from './catalog/price.js';
export type { Product, ProductType } from './catalog/product.js';
export type { Stock } from './catalog/stock.js';
export { type Configuration, languageOf } from './configuration.js';
export { IcmError, type IcmErrorCode, toIcmError } from './errors.js';
export { type IcmAnswer, IcmClient, type IcmRequest } from './http/client.js';
export { type Feedback, messagesOf } from './http/feedback.js';
export { checkoutUrl, productUrl } from './links.js';
export { formatMoney, type Money, type TaxMode } from './money.js';
export { orderItems } from './product/order-items.js';
export { formatQuantity, parseQuantity } from './product/parse-quantity.js';
export { type Orderability, type ProductChange, ProductContext, type ProductField } from './product/product-context.js';
export { checkQuantity, type QuantityError, type QuantityRules, stepQuantity } from './product/quantity.js';
export {
  type ApiToken,
  cookieNameOf,
  encodeApiToken,
  findApiToken,
  memoryTokenStore,
  type TokenStore,
} from './session/api-token.js';
export {
  attributeOf,
  mergeSettings,
  parseSettings,
  SETTING_NAMES,
  type SettingName,
  type Settings,
  type SettingsInput,
} from './settings.js';
export { type PageInfo, Shop } from './shop.js';
export { limit, type Limiter } from './util/limit.js';
export type { LoadStatus, Tracked } from './util/tracked.js';
