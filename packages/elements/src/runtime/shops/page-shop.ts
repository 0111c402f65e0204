import type { Shop } from '@icm-elements/core';
import { providePageContexts } from './page-providers.js';
import { pageSettings } from '../settings/page-settings.js';
import { ShopScope } from './shop-scope.js';

/** @throws {IcmError} if the page's settings are faulty. */
export function pageShop(): Shop {
  providePageContexts();
  const { shop, error } = new ShopScope(pageSettings);
  if (!shop) throw error!;
  return shop;
}

/** Whether the page's `features` setting names the toggle. */
export const hasFeature = (name: string): boolean => new ShopScope(pageSettings).shop?.hasFeature(name) ?? false;
