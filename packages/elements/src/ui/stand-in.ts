import type { ContextEvent } from '@lit/context';
import { adoptStyles, type LitElement, type ReactiveElement } from 'lit';
import { INERT_ATTRIBUTE } from '../runtime/server-state/detect.js';
import { shopContext } from '../runtime/shops/contexts.js';

/** What the stand-in needs of the host's place, taken while the host is still there. */
export interface Surroundings {
  styles: [name: string, value: string][];
  shopProvider: Element | null;
}

const EVENTS_TO_PASS_ON = ['icm-basket-change', 'icm-basket-view', 'icm-checkout', 'icm-error'];

export function surroundingsOf(host: Element): Surroundings {
  const computed = getComputedStyle(host);
  const own = [
    'accent',
    'on-accent',
    'radius',
    'drawer-width',
    'drawer-background',
    'drawer-color',
    'drawer-font-size',
  ];
  // Not every browser lists custom properties.
  const names = new Set(['font-family', 'direction', 'color-scheme', ...own.map((name) => `--icm-${name}`)]);
  for (let index = 0; index < computed.length; index++)
    if (computed[index]!.startsWith('--icm-')) names.add(computed[index]!);
  const styles: Surroundings['styles'] = [];
  names.forEach((name) => styles.push([name, computed.getPropertyValue(name)]));
  return { styles, shopProvider: host.closest('icm-shop') };
}

/**
 * An idle twin of the host at the end of the page, to hold its dialog. It has the same tag and classes, so that the
 * page's `::part` rules apply, and it passes on what the dialog's content asks and says.
 */
export function createStandIn(host: ReactiveElement, { styles, shopProvider }: Surroundings): ShadowRoot {
  const twin = document.createElement(host.localName);
  twin.setAttribute(INERT_ATTRIBUTE, '');
  twin.className = host.className;
  for (const [name, value] of [...styles, ['display', 'contents']] as Surroundings['styles'])
    twin.style.setProperty(name, value, 'important');
  const root = twin.attachShadow({ mode: 'open' });
  adoptStyles(root, (host.constructor as typeof LitElement).elementStyles);

  twin.addEventListener('context-request', (event) => {
    const { context, contextTarget, callback, subscribe, constructor } = event;
    if (!host.isConnected && (context !== shopContext || !shopProvider)) return;
    event.stopPropagation();
    (host.isConnected ? host : shopProvider!).dispatchEvent(
      new (constructor as typeof ContextEvent)(context, contextTarget, callback, subscribe),
    );
  });
  for (const type of EVENTS_TO_PASS_ON) {
    twin.addEventListener(type, (event) => {
      if (!host.isConnected) return;
      event.stopPropagation();
      host.dispatchEvent(new CustomEvent(type, event as CustomEvent));
    });
  }
  document.body.append(twin);
  return root;
}
