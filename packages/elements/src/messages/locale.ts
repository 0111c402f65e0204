import { withTranslations } from './translate.js';

export const localeMessages = withTranslations(
  {
    language: 'Language',
  },
  {
    de: {
      language: 'Sprache',
    },
    fr: {
      language: 'Langue',
    },
  },
);
