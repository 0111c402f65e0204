import { cached } from '@icm-elements/core';

/** Copies of the kit work on each other's parts. Raise the number when a part changes its name, shape or meaning. */
export const RUNTIME_KEY = 'icm-elements.runtime@1';

export const OTHER_VERSION_WARNING =
  '[icm-elements] This page runs another version of the kit, so this copy defines no elements. Use one version for all.';

/** All that a page has once. The module that works on a part also makes it, so a page pays only for those it uses. */
export type PartName =
  // Settings and shops
  | ('settings' | 'choices' | 'contexts' | 'shops' | 'shop listeners' | 'configurations')
  // Server-rendered HTML
  | ('answers' | 'server state' | 'take-over')
  // Session and basket
  | ('cookie owners' | `visitor ${string}` | `session ${string}` | 'session watchers' | `baskets ${string}`)
  // Language, features and products
  | (
      | 'messages'
      | 'marked'
      | 'early events'
      | `feature ${string}`
      | `list ${string}`
      | 'display providers'
      | 'product views'
      | 'viewport'
    )
  // Code, faults and the elements at large
  | ('code' | 'retries' | 'recovery' | 'faults' | 'connected' | 'server hooks' | 'host guards' | `storage ${string}`)
  // What an element or an entry keeps for the page
  | `own ${string}`;

export interface Runtime {
  readonly parts: Map<PartName, unknown>;
  /** Aborting it ends the runtime's listeners and timers. */
  readonly life: AbortController;
  /** Another version was on the page first. This one serves its own API calls, and leaves the page alone. */
  readonly isGuest: boolean;
}

const KEY = Symbol.for(RUNTIME_KEY);
const page = globalThis as { [KEY]?: Runtime };

export const createRuntime = (isGuest = false): Runtime => ({ parts: new Map(), life: new AbortController(), isGuest });

function createFirstRuntime(): Runtime {
  // The first release had no runtime, and shows by the element that it always defines.
  const isGuest =
    Object.getOwnPropertySymbols(page).some(({ description }) => description?.startsWith('icm-elements.runtime@')) ||
    Boolean(globalThis.customElements?.get('icm-shop'));
  if (isGuest) console.warn(OTHER_VERSION_WARNING);
  return createRuntime(isGuest);
}

/** The page's runtime, whichever copy of the kit made it. */
export const runtime = (): Runtime => (page[KEY] ??= createFirstRuntime());

/** Puts another in its place, for a server's render or a test. Returns the one before. */
export function swapRuntime(next: Runtime): Runtime {
  const before = runtime();
  page[KEY] = next;
  return before;
}

/** A part of the runtime, made on first use. Modules keep their state here, and none of their own. */
export const pagePart = <Part>(name: PartName, create: () => Part): Part =>
  cached(runtime().parts, name, create) as Part;

/** Listens for as long as the runtime lives. */
export const listen = <Heard extends Event>(
  target: EventTarget | undefined,
  type: string,
  listener: (event: Heard) => unknown,
  options?: AddEventListenerOptions,
): void => target?.addEventListener(type, listener as EventListener, { ...options, signal: runtime().life.signal });

export const onClose = (cleanUp: () => void): void => runtime().life.signal.addEventListener('abort', cleanUp);
