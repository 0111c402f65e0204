import type { LitElement, PropertyValues } from 'lit';
import { rulesOf, type TakeOverRules } from '../../../base/take-over/rules.js';
import { needCode } from '../../../runtime/code.js';

/** For the script tag: the elements that few products need, by their tags, load once one of them is rendered. */
export function withLazyParts(
  Base: new () => LitElement,
  importers: Record<string, () => Promise<unknown>>,
): CustomElementConstructor {
  const loadParts = ({ shadowRoot }: Element): unknown[] =>
    Object.entries(importers).map(([tag, importer]) => shadowRoot?.querySelector(tag) && needCode(importer).attempt);

  return class extends Base {
    static takeOverRules: TakeOverRules = {
      prepare: (shop, element) => Promise.all([rulesOf(Base).prepare?.(shop, element), ...loadParts(element)]),
    };

    protected override updated(changed: PropertyValues): void {
      super.updated(changed);
      loadParts(this);
    }
  };
}
