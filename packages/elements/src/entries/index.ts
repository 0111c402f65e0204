export * from './generated/classes.js';

export type { Basket, BasketLine, BasketOutcome, Customer, Order, Price, Product } from '@icm-elements/core';
export { IcmError } from '@icm-elements/core';
export type { IcmElementsApi } from './script-api.js';
export { basket } from '../runtime/api/basket.js';
export type { BasketItemInput } from '../runtime/basket/basket-actions.js';
export { extraConfiguration, hasFeature } from '../runtime/shops/page-shop.js';
export { session, signIn, signOut } from '../runtime/api/session.js';
export { watchProduct } from '../runtime/api/watch-product.js';
export { BasketController } from '../base/controllers/basket-controller.js';
export { productContext, type ProductScope, shopContext } from '../runtime/shops/contexts.js';
export type { IcmEventDetails, IcmEventMap } from '../runtime/events.js';
export { setConsent } from '../runtime/settings/choices.js';
export { FeatureController } from '../base/controllers/feature-controller.js';
export type { IdentityProvider, IdentityProviderFactory, SignInInput } from '../runtime/identity/provider.js';
export type { Message, MessageKey, Messages } from '../runtime/language/messages.js';
export { addMessages } from '../runtime/language/translate.js';
export { chooseLocale, configure } from '../runtime/shops/page-providers.js';
export type {
  CaptchaHook,
  IcmElementsConfig,
  PaymentAdapter,
  PaymentAdapterContext,
  PaymentCollector,
} from '../runtime/settings/config.js';
export { registerDisplayProvider } from '../runtime/display-providers.js';
export { ProductController, type ProductControllerOptions } from '../base/product/product-controller.js';
export { ProductProvider, type ProductProviderHost } from '../base/product/product-provider.js';
export { SessionController } from '../base/controllers/session-controller.js';
export { ShopController } from '../base/controllers/shop-controller.js';
