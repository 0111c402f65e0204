import { languageOf, toIcmLocale } from '@icm-elements/core';
import { isServer } from 'lit';
import { type Code, needCode } from '../code.js';
import { refreshPage } from '../refresh.js';
import { pagePart } from '../runtime.js';
import type { MessageKey } from './generated/keys.js';
import type { KeyOf, Message, Messages, Texts } from './messages.js';

export type Translate<Each> = (key: KeyOf<Each>, values?: Record<string, string | number>) => string;

// English travels with each element. The others are a file each, which only a page in that language loads.
const LANGUAGES: Partial<Record<string, () => Promise<{ messages: Partial<Messages> }>>> = {
  de: () => import('./generated/de.js'),
  fr: () => import('./generated/fr.js'),
};

const addedMessages = (): Map<string, Partial<Messages>> =>
  pagePart('messages', () => new Map<string, Partial<Messages>>());

/** The page's `lang` as a tag that `Intl` accepts. */
export const pageLanguage = (): string =>
  toIcmLocale(isServer ? '' : document.documentElement.lang)?.replace('_', '-') ?? 'en';

/**
 * Adds a language, or replaces single texts.
 * @param language A language such as `nl`, or a locale such as `de-CH`.
 */
export function addMessages(language: string, messages: Partial<Messages>): void {
  const tag = language.replace('_', '-');
  addedMessages().set(tag, { ...addedMessages().get(tag), ...messages });
  refreshPage();
}

function languageFile(
  language: string,
  importer = LANGUAGES[languageOf(language)],
): Code<{ messages: Partial<Messages> }> | undefined {
  return importer && needCode(importer, refreshPage);
}

/** Loads the built-in texts of a language, if there are any. Where that fails, they are English until they arrive. */
export const loadLanguage = (language: string): Promise<void> | undefined => languageFile(language)?.attempt;

function customMessage(key: MessageKey, tag: string): Message | undefined {
  const configured = globalThis.icmElementsConfig?.messages;
  return addedMessages().get(tag)?.[key] ?? (configured?.[tag] ?? configured?.[tag.replace('-', '_')])?.[key];
}

/** The language is an argument, never module state: one page, or one server, shows several at once. */
export function translator<Each extends Texts>(texts: Each | Each[], language: string): Translate<Each> {
  const base = languageOf(language);
  return (key, values = {}) => {
    const { en, [base]: own } = ([texts].flat() as Texts[]).find((each) => key in each.en)!;
    // The script's build gives the largest texts a file of their own.
    const file = typeof own === 'object' ? undefined : languageFile(language, own);
    // A blank for a moment is better than a flash of English.
    const isLoading = file && !file.module && !file.error;
    const builtIn = isLoading ? '\u00a0' : ((file ? file.module?.messages : own)?.[key] ?? en[key]!);
    const message: Message = customMessage(key, language) ?? customMessage(key, base) ?? builtIn;
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(language).select(Number(values.count))] ?? message.other);
    return text.replace(
      /\{(\w+)\}/g,
      (placeholder, name: string) => values[name]?.toLocaleString(language) ?? placeholder,
    );
  };
}
