export const customerTexts = {
  en: {
    accountUnavailable: 'Account unavailable',
  },
};

export const translations = {
  de: {
    accountUnavailable: 'Konto nicht verfügbar',
  },
  fr: {
    accountUnavailable: 'Compte indisponible',
  },
};
