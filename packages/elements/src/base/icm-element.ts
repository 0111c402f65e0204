import { LitElement } from 'lit';
import { refreshWithPage } from '../page/refresh.js';

/** The base of all elements. It exposes their state to CSS as `:state(…)`, since hosts strip reflected attributes. */
export abstract class IcmElement extends LitElement {
  #internals?: ElementInternals;

  constructor() {
    super();
    refreshWithPage(this);
  }

  /** Replaces the custom states. Falsy entries are skipped. */
  protected setStates(...names: (string | false | undefined)[]): void {
    try {
      const { states } = (this.#internals ??= this.attachInternals());
      states.forEach((name) => names.includes(name) || states.delete(name));
      for (const name of names) if (name) states.add(name);
    } catch {
      // States are hooks for themes; a browser without them loses nothing else.
    }
  }
}
