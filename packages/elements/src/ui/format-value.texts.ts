export const formatValueTexts = {
  en: {
    yes: 'Yes',
    no: 'No',
  },
};

export const translations = {
  de: {
    yes: 'Ja',
    no: 'Nein',
  },
  fr: {
    yes: 'Oui',
    no: 'Non',
  },
};
