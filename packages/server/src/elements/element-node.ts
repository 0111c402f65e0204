import type { SettingsInput } from '@icm-elements/core';
import { productContext, ProductProvider, type ProductScope, shopContext } from '@icm-elements/elements';
import type { Context, ContextEvent } from '@lit/context';
import { createLiveElement, type Driver, type LiveElement } from './live-element.js';
import { type Markup, markupOf, type NestedTag } from './template-markup.js';

/** What the shop context hands down. */
export interface ServerScope {
  readSettings(): SettingsInput;
}

/** The page that an element belongs to. */
export interface Scheduler {
  schedule(node: ElementNode): void;
  /** Hears of each new element, so that it can set a limit. */
  count(): void;
}

export interface NodeOptions {
  tag: string;
  scope: ServerScope;
  parent?: ElementNode;
  isInParagraph?: boolean;
  /** That of the element that it is cached with: its shadow root's host, or a product round it. */
  used?: Set<string>;
}

type Subscriber = (scope: ProductScope | undefined) => void;

/** Runs one element's update cycle on the server, and those of the elements in its shadow root. */
export class ElementNode implements Driver {
  readonly tag: string;
  readonly element: LiveElement;
  readonly isInParagraph: boolean;
  /** The keys of the answers that it has asked for, with those of the elements in its shadow root. */
  readonly used: Set<string>;
  states: string[] = [];
  attributes = new Map<string, string>();
  markup: Markup = { pieces: [''], nested: [] };
  jsonLd?: string;
  /** In the order of `markup.nested`. */
  nested: ElementNode[] = [];
  readonly #scheduler: Scheduler;
  readonly #scope: ServerScope;
  readonly #parent?: ElementNode;
  readonly #subscribers = new Set<Subscriber>();
  #nestedByKey = new Map<string, ElementNode>();
  #phase: 'new' | 'updating' | 'idle' | 'removed' = 'new';

  constructor(scheduler: Scheduler, { tag, scope, parent, isInParagraph = false, used = new Set() }: NodeOptions) {
    scheduler.count();
    this.tag = tag;
    this.used = used;
    this.isInParagraph = isInParagraph;
    this.element = createLiveElement(tag);
    this.#scheduler = scheduler;
    this.#scope = scope;
    this.#parent = parent;
    scheduler.schedule(this);
  }

  setAttributes(attributes: Map<string, string>): void {
    for (const name of new Set([...this.attributes.keys(), ...attributes.keys()])) {
      const [old = null, value = null] = [this.attributes.get(name), attributes.get(name)];
      if (old !== value) this.element.attributeChangedCallback(name, old, value);
    }
    this.attributes = attributes;
  }

  invalidate(): void {
    if (this.#phase === 'idle') this.#scheduler.schedule(this);
  }

  provide({ context, callback, subscribe }: ContextEvent<Context<unknown, unknown>>): void {
    if (context === shopContext) return callback(this.#scope);
    if (context !== productContext) return;
    let above = this.#parent;
    while (above && !above.#provider) above = above.#parent;
    if (above && subscribe) above.#subscribers.add(callback);
    callback(above && (above.#provider!.scope ?? {}));
  }

  update(): void {
    if (this.#phase === 'removed') return;
    const { element } = this;
    const isNew = this.#phase === 'new';
    this.#phase = 'updating';
    if (isNew) {
      const controllers = [...(element.controllers ?? [])];
      element.driver = this;
      for (const controller of controllers) controller.hostConnected?.();
    }
    element.willUpdate(new Map());
    for (const controller of element.controllers ?? []) controller.hostUpdate?.();
    this.markup = markupOf(element.render(), this.tag);
    // Reading it asks for data, which the page must wait for.
    this.jsonLd = (element as { jsonLd?: string }).jsonLd;
    this.#phase = 'idle';
    for (const subscriber of this.#subscribers) subscriber(this.#provider!.scope ?? {});
    this.#placeNested();
  }

  get #provider(): ProductProvider | undefined {
    const { product } = this.element as { product?: unknown };
    return product instanceof ProductProvider ? product : undefined;
  }

  /** As in a browser, an element that is still in the template stays the same instance, with its context. */
  #placeNested(): void {
    const before = this.#nestedByKey;
    const placed = new Map<NestedTag | undefined, [string, ElementNode]>();
    const counts = new Map<string, number>();
    this.#nestedByKey = new Map();
    this.nested = this.markup.nested.map((nested) => {
      const [parentKey, parent] = placed.get(nested.parent) ?? ['', this];
      const kind = JSON.stringify([
        parentKey,
        nested.tagName,
        nested.attributes.get('sku') ?? nested.properties.get('sku'),
      ]);
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const key = `${kind}${counts.get(kind)}`;
      const node =
        before.get(key) ??
        new ElementNode(this.#scheduler, { tag: nested.tagName, scope: this.#scope, parent, used: this.used });
      node.setAttributes(nested.attributes);
      Object.assign(node.element, Object.fromEntries(nested.properties));
      before.delete(key);
      placed.set(nested, [key, node]);
      this.#nestedByKey.set(key, node);
      return node;
    });
    for (const gone of before.values()) gone.#remove();
  }

  #remove(): void {
    this.#phase = 'removed';
    for (const controller of this.element.controllers ?? []) controller.hostDisconnected?.();
    for (const node of this.nested) node.#remove();
  }
}
