export const customerTexts = {
  en: {
    accountUnavailable: 'Account unavailable',
  },
  de: {
    accountUnavailable: 'Konto nicht verfügbar',
  },
  fr: {
    accountUnavailable: 'Compte indisponible',
  },
};
