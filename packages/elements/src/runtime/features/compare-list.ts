import type { Shop } from '@icm-elements/core';
import { isServer } from 'lit';
import { SkuList } from './sku-list.js';

export const MAX_COMPARED = 8;

const lists = new Map<string, SkuList>();

/** Nothing on a server, whose HTML is for every shopper. */
export function compareListOf(shop: Shop | undefined): SkuList | undefined {
  if (!shop || isServer) return undefined;
  const key = `${shop.settings.channel} ${shop.settings.compareRetention}`;
  if (!lists.has(key)) lists.set(key, new SkuList('compare', shop.settings, MAX_COMPARED));
  return lists.get(key);
}
