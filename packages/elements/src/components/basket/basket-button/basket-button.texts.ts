export const basketButtonTexts = {
  en: {
    cart: 'Cart',
    cartTitle: 'Your cart',
    close: 'Close',
    continueShopping: 'Continue shopping',
  },
};

export const translations = {
  de: {
    cart: 'Warenkorb',
    cartTitle: 'Ihr Warenkorb',
    close: 'Schließen',
    continueShopping: 'Weiter einkaufen',
  },
  fr: {
    cart: 'Panier',
    cartTitle: 'Votre panier',
    close: 'Fermer',
    continueShopping: 'Continuer mes achats',
  },
};
