export const cartFailedTexts = {
  en: {
    cartFailed: 'Your cart could not be loaded',
  },
};

export const translations = {
  de: {
    cartFailed: 'Ihr Warenkorb konnte nicht geladen werden',
  },
  fr: {
    cartFailed: 'Impossible de charger votre panier',
  },
};
