export const productVariationsTexts = {
  en: {
    choose: 'Choose…',
    otherCombination: 'in another combination',
  },
};

export const translations = {
  de: {
    choose: 'Bitte wählen…',
    otherCombination: 'in anderer Kombination',
  },
  fr: {
    choose: 'Choisir…',
    otherCombination: 'dans une autre combinaison',
  },
};
