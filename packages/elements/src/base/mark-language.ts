import { languageOf } from '@icm-elements/core';
import { pageLanguage } from '../runtime/language/translate.js';
import { pagePart } from '../runtime/runtime.js';

/** Tells screen readers and hyphenation of a shop in another language than its page. The host's children keep theirs. */
export function markLanguage(host: Element, language: string | undefined): void {
  const marked = pagePart('marked', () => new WeakSet<Element>());
  if (!language || (languageOf(language) === languageOf(pageLanguage()) && !marked.has(host))) return;
  marked.add(host);
  for (const child of host.shadowRoot?.children ?? []) child.setAttribute('lang', language);
}
