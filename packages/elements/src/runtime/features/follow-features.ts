import type { Shop } from '@icm-elements/core';
import { withCode } from '../code.js';
import { earlyEvents, type IcmEventMap } from '../events.js';
import { listen, pagePart, runtime } from '../runtime.js';

interface Feature {
  hear: (event: never) => void;
  start?: (shop: Shop) => void;
}

type Load = () => Promise<Feature>;

/** Features that have no element of their own to start them, with the events that they follow. `startFeatures` names them too. */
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
  const hear = (event: Event): unknown => loaded.then((feature) => feature.hear(event as never));
  for (const event of earlyEvents() ?? []) if ((types as string[]).includes(event.type)) hear(event);
  for (const type of types) listen(document, type, hear, { capture: true });
}

const importExtra = (): Promise<typeof import('./extra-configuration.js')> => import('./extra-configuration.js');

export async function followFeatures(shop: Shop): Promise<void> {
  const start = (): void => startListeners(shop);
  if (!shop.features) {
    withCode(importExtra, ({ follow }) => follow(shop, start));
    // Not left to that code: a product may be viewed before it has come.
    await shop.configure().catch(() => {});
  }
  start();
  // After the other shops that wait for this code have had them too.
  setTimeout(() => runtime().parts.delete('early events'));
}

function startListeners(shop: Shop): void {
  for (const name of shop.features ?? []) {
    if (Object.hasOwn(LISTENERS, name)) pagePart(`feature ${name}`, () => startFeature(shop, ...LISTENERS[name]!));
  }
}
