export const basketSummaryMessages = {
  en: {
    cartUnavailable: 'Cart unavailable',
  },
  de: {
    cartUnavailable: 'Warenkorb nicht verfügbar',
  },
  fr: {
    cartUnavailable: 'Panier indisponible',
  },
};
