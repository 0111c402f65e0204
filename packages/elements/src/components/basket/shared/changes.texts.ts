export const changesTexts = {
  en: {
    remove: 'Remove',
    changeFailed: 'Could not change this. Please try again.',
  },
};

export const translations = {
  de: {
    remove: 'Entfernen',
    changeFailed: 'Die Änderung hat nicht geklappt. Bitte erneut versuchen.',
  },
  fr: {
    remove: 'Retirer',
    changeFailed: 'La modification a échoué. Veuillez réessayer.',
  },
};
