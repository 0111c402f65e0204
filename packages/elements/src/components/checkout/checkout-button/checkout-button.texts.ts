export const checkoutButtonTexts = {
  en: {
    checkout: 'Checkout',
    checking: 'Checking…',
    reviewCart: 'Please review your cart.',
    transfer: 'Transfer cart',
    transferFailed: 'The cart could not be transferred. Please try again.',
    sessionEnded: 'Your session has ended.',
  },
};

export const translations = {
  de: {
    checkout: 'Zur Kasse',
    checking: 'Wird geprüft…',
    reviewCart: 'Bitte prüfen Sie Ihren Warenkorb.',
    transfer: 'Warenkorb übertragen',
    transferFailed: 'Der Warenkorb konnte nicht übertragen werden. Bitte erneut versuchen.',
    sessionEnded: 'Ihre Sitzung ist beendet.',
  },
  fr: {
    checkout: 'Commander',
    checking: 'Vérification…',
    reviewCart: 'Veuillez vérifier votre panier.',
    transfer: 'Transférer le panier',
    transferFailed: 'Le transfert du panier a échoué. Veuillez réessayer.',
    sessionEnded: 'Votre session a pris fin.',
  },
};
