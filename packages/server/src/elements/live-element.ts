import '@icm-elements/elements/define';
import type { Context, ContextEvent } from '@lit/context';
import type { PropertyValues, ReactiveController } from 'lit';

/** What an element's instance tells whoever runs it. */
export interface Driver {
  readonly isInParagraph: boolean;
  states: string[];
  invalidate(): void;
  provide(request: ContextEvent<Context<unknown, unknown>>): void;
}

/** An element without a DOM: it has its controllers and contexts, and `render` gives its template. */
export interface LiveElement extends HTMLElement {
  driver?: Driver;
  controllers?: ReactiveController[];
  attributeChangedCallback(name: string, old: string | null, value: string | null): void;
  willUpdate(changed: PropertyValues): void;
  render(): unknown;
}

const liveClasses = new Map<string, new () => LiveElement>();

/** The hand-over page acts on its URL, and the basket's lines exist only in the browser. */
export const isRenderable = (tag: string | undefined): boolean =>
  Boolean(tag?.startsWith('icm-') && customElements.get(tag)) && !['icm-handover', 'icm-basket-line'].includes(tag!);

export const observedAttributesOf = (tag: string): string[] =>
  (customElements.get(tag) as unknown as { observedAttributes: string[] }).observedAttributes;

export function createLiveElement(tag: string): LiveElement {
  if (!liveClasses.has(tag)) liveClasses.set(tag, liveClassOf(customElements.get(tag) as new () => LiveElement));
  return new (liveClasses.get(tag)!)();
}

function liveClassOf(Base: new () => LiveElement): new () => LiveElement {
  return class extends Base {
    override get isConnected(): boolean {
      return true;
    }

    addController(controller: ReactiveController): void {
      (this.controllers ??= []).push(controller);
      if (this.driver) controller.hostConnected?.();
    }

    requestUpdate(name?: keyof this, old?: unknown): void {
      if (!name || !Object.is(this[name], old)) this.driver?.invalidate();
    }

    setStates(...names: (string | false | undefined)[]): void {
      this.driver!.states = names.filter((name): name is string => Boolean(name));
    }

    /** Contexts are answered per page. A provider on Lit's shared root would leak between requests. */
    override dispatchEvent(event: Event): boolean {
      if (event.type === 'context-request') this.driver!.provide(event as ContextEvent<Context<unknown, unknown>>);
      return true;
    }

    override closest(selector: string): Element | null {
      return selector === 'p' && this.driver!.isInParagraph ? this : null;
    }
  };
}
