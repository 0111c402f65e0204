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

/** Resolves to the JSON of ICM's configuration component, if there is any. From then on, `hasFeature` knows its toggles. */
export const extraConfiguration = async (): Promise<unknown> =>
  JSON.parse((await pageShop().configure()).extra?.json ?? 'null') as unknown;

/** Whether the toggle is on for the page. */
export const hasFeature = (name: string): boolean => new ShopScope(pageSettings).shop?.hasFeature(name) ?? false;
