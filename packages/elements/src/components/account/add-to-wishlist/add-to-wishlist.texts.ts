export const addToWishlistTexts = {
  en: {
    addToWishlist: 'Add to wishlist',
    onWishlist: 'On your wishlist',
    signInToSave: 'Sign in to save this',
    chooseList: 'Save to which list?',
    closeDialog: 'Close',
  },
  de: {
    addToWishlist: 'Auf die Wunschliste',
    onWishlist: 'Auf Ihrer Wunschliste',
    signInToSave: 'Zum Merken bitte anmelden',
    chooseList: 'Auf welche Liste?',
    closeDialog: 'Schließen',
  },
  fr: {
    addToWishlist: 'Ajouter à la liste d’envies',
    onWishlist: 'Dans votre liste d’envies',
    signInToSave: 'Connectez-vous pour l’enregistrer',
    chooseList: 'Dans quelle liste\u00a0?',
    closeDialog: 'Fermer',
  },
};
