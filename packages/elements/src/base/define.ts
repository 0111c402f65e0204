import { runtime } from '../runtime/runtime.js';

/** Registers an element, unless the name is taken, there is no DOM, or the page belongs to another version. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !runtime().isGuest && !customElements.get(tag)) customElements.define(tag, element);
}
