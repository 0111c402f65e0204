export const localeSwitchTexts = {
  en: {
    language: 'Language',
  },
  de: {
    language: 'Sprache',
  },
  fr: {
    language: 'Langue',
  },
};
