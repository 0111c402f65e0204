import type { Shop } from '@icm-elements/core';
import { withCode } from '../code.js';
import type { IcmEventMap } from '../events.js';
import { listen, pagePart, runtime } from '../runtime.js';

interface Feature {
  hear: (event: never) => void;
  start?: (shop: Shop) => void;
}

type Load = () => Promise<Feature>;

/** Features that have no element of their own to start them, with the events that they follow. */
const LISTENERS: Partial<Record<string, [Load, (keyof IcmEventMap)[]]>> = {
  tracking: [
    () => import('./tracking.js'),
    [
      'icm-product-view',
      'icm-list-view',
      'icm-basket-view',
      'icm-basket-change',
      'icm-checkout',
      'icm-checkout-step',
      'icm-order-placed',
    ],
  ],
  recently: [() => import('./recently.js'), ['icm-product-view']],
};

/** They listen at once, so that no event is missed while their code loads. */
function startFeature(shop: Shop, load: Load, types: (keyof IcmEventMap)[]): void {
  const loaded = new Promise<Feature>((resolve) => withCode(load, resolve));
  void loaded.then((feature) => feature.start?.(shop));
  for (const type of types)
    listen(document, type, (event) => loaded.then((feature) => feature.hear(event as never)), { capture: true });
}

const importExtra = (): Promise<typeof import('./extra-configuration.js')> => import('./extra-configuration.js');

export function startFeatures(shop: Shop): void {
  if (runtime().isGuest) return;
  const start = (): void => startListeners(shop);
  if (shop.features) return start();
  // Not left to the lazy code: a product may be viewed before that has come.
  shop.configure().then(start, start);
  withCode(importExtra, ({ follow }) => follow(shop, start));
}

function startListeners(shop: Shop): void {
  for (const name of shop.features ?? []) {
    if (Object.hasOwn(LISTENERS, name)) pagePart(`feature ${name}`, () => startFeature(shop, ...LISTENERS[name]!));
  }
}
