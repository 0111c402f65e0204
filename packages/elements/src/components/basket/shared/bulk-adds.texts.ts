export const bulkAddTexts = {
  en: {
    reorderDone: 'The products are in your cart.',
    reorderPartly: 'Added to your cart, with these exceptions:',
    reorderNothing: 'Nothing could be added to your cart:',
    reorderLeftOut: 'Not added.',
    reorderAdjusted: 'Added in another quantity.',
    reorderFailed: 'The products could not be added. Please try again.',
    reorderUnconfirmed: 'The shop did not confirm this. Please check your cart before you try again.',
  },
  de: {
    reorderDone: 'Die Produkte liegen im Warenkorb.',
    reorderPartly: 'In den Warenkorb gelegt, mit diesen Ausnahmen:',
    reorderNothing: 'Es konnte nichts in den Warenkorb gelegt werden:',
    reorderLeftOut: 'Nicht hinzugefügt.',
    reorderAdjusted: 'In anderer Menge hinzugefügt.',
    reorderFailed: 'Die Produkte konnten nicht hinzugefügt werden. Bitte versuchen Sie es erneut.',
    reorderUnconfirmed: 'Der Shop hat das nicht bestätigt. Bitte prüfen Sie den Warenkorb vor einem neuen Versuch.',
  },
  fr: {
    reorderDone: 'Les produits sont dans votre panier.',
    reorderPartly: 'Ajouté au panier, à ces exceptions près :',
    reorderNothing: 'Rien n’a pu être ajouté au panier :',
    reorderLeftOut: 'Non ajouté.',
    reorderAdjusted: 'Ajouté dans une autre quantité.',
    reorderFailed: 'Les produits n’ont pas pu être ajoutés. Veuillez réessayer.',
    reorderUnconfirmed: 'La boutique n’a pas confirmé l’ajout. Vérifiez votre panier avant de réessayer.',
  },
};
