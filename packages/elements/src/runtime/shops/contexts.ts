import type { IcmError, ProductContext, ProductGroup } from '@icm-elements/core';
import { createContext } from '@lit/context';
import type { ShopScope } from './shop-scope.js';

/** What a product provider hands down. */
export interface ProductScope {
  context?: ProductContext;
  /** Why there is no context. */
  error?: IcmError;
  /** Where nested contexts report to. */
  group?: ProductGroup;
}

// String keys, so that a second copy of this module finds the same providers.
export const shopContext = createContext<ShopScope, string>('icm-shop');
export const productContext = createContext<ProductScope | undefined, string>('icm-product');
