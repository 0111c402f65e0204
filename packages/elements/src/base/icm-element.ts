import { adoptStyles, isServer, LitElement } from 'lit';
import { pageFaults } from '../runtime/faults.js';
import { isOurs } from '../runtime/host/is-ours.js';
import { needGuards } from '../runtime/host/need-guards.js';
import { refreshWithPage } from '../runtime/refresh.js';
import { INERT_ATTRIBUTE, inertTemplateOf, mayGetTemplate } from '../runtime/server-state/detect.js';
import { meantValue } from './attribute-value.js';
import { hideFiller, isContainer } from './filler.js';
import { loadTakeOver } from './take-over/load-take-over.js';

/** The base of all elements. It exposes their state to CSS as `:state(…)`, since hosts strip reflected attributes. */
export abstract class IcmElement extends LitElement {
  /** Held itself: WebKit can lose track of the members of one that nothing refers to. */
  #stateSet?: CustomStateSet;
  #states = '';
  #holdsServerDom = false;

  constructor() {
    super();
    refreshWithPage(this);
  }

  override connectedCallback(): void {
    if (!this.hasAttribute(INERT_ATTRIBUTE)) super.connectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // React before 19 writes `false` as text.
    const isFalse =
      value === 'false' &&
      typeof this[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as keyof this] === 'boolean';
    super.attributeChangedCallback(name, old, isFalse ? null : meantValue(name, value));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    this.#holdsServerDom = Boolean(this.shadowRoot);
    if (!isServer && (top !== self || (this.closest('a,[onclick]') && !isOurs(this)))) needGuards();
    const root = this.shadowRoot ?? super.createRenderRoot();
    if (!isContainer(this.localName)) root.addEventListener('slotchange', hideFiller);
    return root;
  }

  protected override performUpdate(): void {
    const faults = pageFaults();
    faults.updating = this;
    super.performUpdate();
    faults.updating = undefined;
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    if (this.hasUpdated) return super.scheduleUpdate();
    return mayGetTemplate(this)
      ? new Promise((resume) => setTimeout(resume)).then(() => this.scheduleUpdate())
      : this.#start();
  }

  /** The server's DOM is replaced, not hydrated: hydration would keep an outdated price. */
  #start(): void | Promise<unknown> {
    if (!this.#holdsServerDom && !inertTemplateOf(this)) return this.performUpdate();
    const replace = (): void => {
      inertTemplateOf(this)?.remove();
      if (this.#holdsServerDom) {
        this.shadowRoot!.replaceChildren();
        adoptStyles(this.shadowRoot!, (this.constructor as typeof LitElement).elementStyles);
      }
      this.performUpdate();
    };
    return loadTakeOver().then((module) => (module ? module.takeOver(this, replace) : replace()));
  }

  /** Replaces the custom states. Falsy entries are skipped. */
  protected setStates(...names: (string | false | undefined)[]): void {
    const text = names.filter(Boolean).join();
    if (text === this.#states) return;
    this.#states = text;
    try {
      const states = (this.#stateSet ??= this.attachInternals().states);
      states.forEach((name) => names.includes(name) || states.delete(name));
      for (const name of names) if (name) states.add(name);
    } catch {
      // States are hooks for themes; a browser without them loses nothing else.
    }
  }
}
