import type { IcmError, ProductContext } from '@icm-elements/core';
import { createContext } from '@lit/context';
import type { ShopScope } from './shop/shop-scope.js';

/** What a product provider hands down. It has neither field while the provider has no SKU. */
export interface ProductScope {
  context?: ProductContext;
  /** Why there is no context. */
  error?: IcmError;
}

// String keys, so that a second copy of this module finds the same providers.
export const shopContext = createContext<ShopScope, string>('icm-shop');
export const productContext = createContext<ProductScope | undefined, string>('icm-product');
