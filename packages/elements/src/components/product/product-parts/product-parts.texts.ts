export const productPartsTexts = {
  en: {
    setTotal: 'Your selection',
  },
};

export const translations = {
  de: {
    setTotal: 'Ihre Auswahl',
  },
  fr: {
    setTotal: 'Votre sélection',
  },
};
