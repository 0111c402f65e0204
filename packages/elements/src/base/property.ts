import type { PropertyDeclaration, ReactiveElement } from 'lit';

/** Lit's own `@property` also carries the code for standard decorators, which would be on every page. */
export const property =
  (options?: PropertyDeclaration) =>
  (prototype: ReactiveElement, name: string): void =>
    (prototype.constructor as typeof ReactiveElement).createProperty(name, options);
