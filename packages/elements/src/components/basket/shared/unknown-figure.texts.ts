export const unknownFigureTexts = {
  en: {
    cartUnavailable: 'Cart unavailable',
  },
};

export const translations = {
  de: {
    cartUnavailable: 'Warenkorb nicht verfügbar',
  },
  fr: {
    cartUnavailable: 'Panier indisponible',
  },
};
