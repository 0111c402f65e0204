export const checkoutButtonTexts = {
  en: {
    checkout: 'Checkout',
    backToOrder: 'Back to your order',
    checking: 'Checking…',
    reviewCart: 'Please review your cart.',
    transfer: 'Transfer cart',
    transferFailed: 'The cart could not be transferred. Please try again.',
    cannotLeave: 'The checkout cannot be opened from this page. Please order in the shop itself.',
    checkoutNotOpened: 'The checkout could not be opened. Please try again.',
    quoteStays: 'To order a quote, please sign in at the shop itself.',
    sessionEnded: 'Your session has ended.',
  },
};

export const translations = {
  de: {
    checkout: 'Zur Kasse',
    backToOrder: 'Zurück zu Ihrer Bestellung',
    checking: 'Wird geprüft…',
    reviewCart: 'Bitte prüfen Sie Ihren Warenkorb.',
    transfer: 'Warenkorb übertragen',
    transferFailed: 'Der Warenkorb konnte nicht übertragen werden. Bitte erneut versuchen.',
    cannotLeave: 'Die Kasse lässt sich von dieser Seite aus nicht öffnen. Bitte bestellen Sie direkt im Shop.',
    checkoutNotOpened: 'Die Kasse konnte nicht geöffnet werden. Bitte erneut versuchen.',
    quoteStays: 'Um ein Angebot zu bestellen, melden Sie sich bitte direkt im Shop an.',
    sessionEnded: 'Ihre Sitzung ist beendet.',
  },
  fr: {
    checkout: 'Commander',
    backToOrder: 'Revenir à votre commande',
    checking: 'Vérification…',
    reviewCart: 'Veuillez vérifier votre panier.',
    transfer: 'Transférer le panier',
    transferFailed: 'Le transfert du panier a échoué. Veuillez réessayer.',
    cannotLeave:
      'La commande ne peut pas être ouverte depuis cette page. Veuillez commander directement dans la boutique.',
    checkoutNotOpened: 'La commande n’a pas pu être ouverte. Veuillez réessayer.',
    quoteStays: 'Pour commander un devis, connectez-vous directement à la boutique.',
    sessionEnded: 'Votre session a pris fin.',
  },
};
