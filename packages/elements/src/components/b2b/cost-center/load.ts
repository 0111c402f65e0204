import type { Shop } from '@icm-elements/core';
import { needCode } from '../../../runtime/code.js';

const importElement = (): Promise<unknown> => import('./define.js');

/** Whether the shop has cost centres. Their element's code then loads. */
export function needsCostCenter(shop: Shop | undefined): boolean {
  const isOn = Boolean(shop?.hasFeature('costCenters'));
  if (isOn) needCode(importElement);
  return isOn;
}
