import type { ProductContext } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { DetailsController } from './details-controller.js';
import { FieldPath } from './read-field.js';

/** Keeps the path that an author's `field` names, and loads what it needs once the element nears the viewport. */
export class FieldPathController implements ReactiveController {
  path?: FieldPath;
  readonly #getText: () => string | undefined;
  #text?: string;

  constructor(host: ReactiveElement, getContext: () => ProductContext | undefined, getText: () => string | undefined) {
    this.#getText = getText;
    // Added first, so that a new path's fields load in the same update.
    host.addController(this);
    new DetailsController(host, getContext, () => this.path?.needs ?? []);
  }

  hostUpdate(): void {
    const text = this.#getText();
    if (text !== this.#text) this.path = text === undefined ? undefined : new FieldPath(text);
    this.#text = text;
  }
}
