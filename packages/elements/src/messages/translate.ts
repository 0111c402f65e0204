import { languageOf } from '@icm-elements/core';

export type Translate<Key extends string> = (key: Key, values?: Record<string, string | number>) => string;

export interface Messages<Key extends string> {
  en: Record<Key, string>;
  de: Record<NoInfer<Key>, string>;
  fr: Record<NoInfer<Key>, string>;
}

/** The language is an argument, never module state: one page, or one server, shows several at once. */
export function translator<Key extends string>(messages: Messages<Key>, language: string): Translate<Key> {
  const base = languageOf(language);
  const custom = globalThis.icmElementsConfig?.messages;
  return (key, values) =>
    (custom?.[language]?.[key] ?? custom?.[base]?.[key] ?? (messages[base as 'en'] ?? messages.en)[key]).replace(
      /\{(\w+)\}/g,
      (placeholder, name: string) => String(values?.[name] ?? placeholder),
    );
}
