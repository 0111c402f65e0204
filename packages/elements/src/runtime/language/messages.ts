import type { MessageKey } from './generated/keys.js';

export type { MessageKey };

/** A text, or one for each plural form of the language, which `{count}` chooses from. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export type Messages = Record<MessageKey, Message>;

/**
 * What a `*.texts.ts` file exports, by language. Texts that most pages need have only `en` here. They export the other
 * languages as `translations`, which the build gathers into a file for each.
 */
export type Texts = { en: Partial<Messages> } & Partial<Record<string, Partial<Messages>>>;

export type KeyOf<Each> = Each extends Texts ? keyof Each['en'] & MessageKey : never;
