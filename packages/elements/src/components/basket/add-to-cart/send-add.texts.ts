export const sendAddTexts = {
  en: {
    addedToCart: '{name} added to your cart.',
    addedAdjusted: 'Added, with an adjusted quantity.',
    addUnconfirmed: 'No confirmation arrived. Check your cart before you try again.',
    quantityInvalid: 'This quantity cannot be ordered.',
    addedItems: { one: '{count} product added to your cart.', other: '{count} products added to your cart.' },
    addedWithoutFields: 'Added, but without some of your details.',
    addSessionEnded: 'Your session has ended, so this was not added.',
  },
};

export const translations = {
  de: {
    addedToCart: '{name} wurde in den Warenkorb gelegt.',
    addedAdjusted: 'Mit angepasster Menge hinzugefügt.',
    addUnconfirmed: 'Keine Bestätigung erhalten. Bitte prüfen Sie zuerst Ihren Warenkorb.',
    quantityInvalid: 'Diese Menge ist nicht bestellbar.',
    addedItems: {
      one: '{count} Produkt wurde in den Warenkorb gelegt.',
      other: '{count} Produkte wurden in den Warenkorb gelegt.',
    },
    addedWithoutFields: 'Hinzugefügt, aber ohne einige Ihrer Angaben.',
    addSessionEnded: 'Ihre Sitzung ist beendet. Der Artikel wurde nicht hinzugefügt.',
  },
  fr: {
    addedToCart: '{name} ajouté au panier.',
    addedAdjusted: 'Ajouté, avec une quantité ajustée.',
    addUnconfirmed: 'Aucune confirmation reçue. Vérifiez votre panier avant de réessayer.',
    quantityInvalid: 'Cette quantité ne peut pas être commandée.',
    addedItems: { one: '{count} produit ajouté au panier.', other: '{count} produits ajoutés au panier.' },
    addedWithoutFields: 'Ajouté, mais sans certaines de vos précisions.',
    addSessionEnded: 'Votre session a pris fin : l’article n’a pas été ajouté.',
  },
};
