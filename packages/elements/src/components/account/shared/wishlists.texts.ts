export const wishlistsTexts = {
  en: {
    wishlist: 'Wishlist',
    newList: 'New list',
    createList: 'Create',
    wishlistFailed: 'That did not work. Please try again.',
  },
  de: {
    wishlist: 'Wunschliste',
    newList: 'Neue Liste',
    createList: 'Anlegen',
    wishlistFailed: 'Das hat nicht geklappt. Bitte erneut versuchen.',
  },
  fr: {
    wishlist: 'Liste d’envies',
    newList: 'Nouvelle liste',
    createList: 'Créer',
    wishlistFailed: 'Cela n’a pas fonctionné. Veuillez réessayer.',
  },
};
