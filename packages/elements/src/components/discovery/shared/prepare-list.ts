import type { Shop } from '@icm-elements/core';
import { rulesOf } from '../../../base/take-over/rules.js';
import type { IcmProductList } from '../product-list/product-list.js';
import { type ListDriver, namedList } from './list-link.js';

/** For the take-over: the list that an element drives, once that can tell what it will show. */
export async function prepareList(shop: Shop, driver: Element): Promise<IcmProductList | undefined> {
  const list = namedList(driver as ListDriver);
  if (!list) return undefined;
  await rulesOf(await customElements.whenDefined(list.localName)).prepare?.(shop, list);
  return list as IcmProductList;
}
