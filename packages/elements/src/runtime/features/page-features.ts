import type { Shop } from '@icm-elements/core';
import type { IcmEventMap } from '../events.js';

type Load = () => Promise<{ listen: (event: never) => void; start?: (shop: Shop) => void }>;

/** Features that have no element of their own to start them, with the events that they follow. */
const LISTENERS: Partial<Record<string, [Load, (keyof IcmEventMap)[]]>> = {
  tracking: [
    () => import('./tracking.js'),
    ['icm-product-view', 'icm-list-view', 'icm-basket-view', 'icm-basket-change', 'icm-checkout'],
  ],
  recently: [() => import('./recently.js'), ['icm-product-view']],
};

/** They listen at once, so that no event is missed while their code loads. */
export function startFeatures(shop: Shop): void {
  for (const name of shop.settings.features) {
    const [load, types] = (Object.hasOwn(LISTENERS, name) && LISTENERS[name]) || [];
    delete LISTENERS[name];
    const loaded = load?.().catch(() => undefined);
    void loaded?.then((module) => module?.start?.(shop));
    for (const type of types ?? [])
      document.addEventListener(type, (event) => void loaded!.then((module) => module?.listen(event as never)), true);
  }
}
