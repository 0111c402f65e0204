export const addToCartTexts = {
  en: {
    addToCart: 'Add to cart',
    adding: 'Adding…',
    added: 'Added',
    addFailed: 'Could not add this. Please try again.',
    soldOut: 'Sold out',
    unavailable: 'Unavailable',
    chooseOptions: 'Choose options',
    addAllToCart: 'Add all to cart',
  },
};

export const translations = {
  de: {
    addToCart: 'In den Warenkorb',
    adding: 'Einen Moment…',
    added: 'Hinzugefügt',
    addFailed: 'Das hat nicht geklappt. Bitte erneut versuchen.',
    soldOut: 'Ausverkauft',
    unavailable: 'Nicht verfügbar',
    chooseOptions: 'Variante wählen',
    addAllToCart: 'Alles in den Warenkorb',
  },
  fr: {
    addToCart: 'Ajouter au panier',
    adding: 'Ajout…',
    added: 'Ajouté',
    addFailed: 'L’ajout a échoué. Veuillez réessayer.',
    soldOut: 'Épuisé',
    unavailable: 'Indisponible',
    chooseOptions: 'Choisir les options',
    addAllToCart: 'Tout ajouter au panier',
  },
};
