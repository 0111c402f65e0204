export const LOCALES = ['en_US', 'de_DE', 'fr_FR'] as const;
export type Locale = (typeof LOCALES)[number];

/** English, German and French, or one text for all three. */
export type Text = string | readonly [string, string, string];

export const inLocale = (text: Text, locale: Locale): string =>
  typeof text === 'string' ? text : text[LOCALES.indexOf(locale)]!;

export const mapText = (make: (locale: Locale) => string): Text => [make('en_US'), make('de_DE'), make('fr_FR')];
