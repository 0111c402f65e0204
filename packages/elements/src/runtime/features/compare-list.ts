import type { Shop } from '@icm-elements/core';
import { isServer } from 'lit';
import { pagePart } from '../runtime.js';
import { SkuList } from './sku-list.js';

export const MAX_COMPARED = 8;

/** Nothing on a server, whose HTML is for every shopper. */
export function compareListOf(shop: Shop | undefined): SkuList | undefined {
  if (!shop || isServer) return undefined;
  const { settings } = shop;
  return pagePart(
    `list compare ${settings.channel} ${settings.compareRetention}`,
    () => new SkuList('compare', settings, MAX_COMPARED),
  );
}
