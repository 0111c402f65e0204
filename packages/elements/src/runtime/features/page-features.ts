import type { Shop } from '@icm-elements/core';
import { withCode } from '../code.js';
import { pagePart, runtime } from '../runtime.js';

const importFollower = (): Promise<typeof import('./follow-features.js')> => import('./follow-features.js');

/** For the features that have no element of their own to start them. */
export function startFeatures(shop: Shop): void {
  if (runtime().isGuest || !/tracking|recently|extraConfiguration/.test(String(shop.settings.features))) return;
  pagePart('early events', () => []);
  withCode(importFollower, ({ followFeatures }) => followFeatures(shop));
}
