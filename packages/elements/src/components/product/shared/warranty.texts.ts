export const warrantyTexts = {
  en: {
    warrantyTitle: 'Warranty',
    warrantyNone: 'No added warranty',
    warrantyAdd: 'Add a warranty',
    warrantyUnpriced: 'Price shown in the cart',
  },
  de: {
    warrantyTitle: 'Garantie',
    warrantyNone: 'Keine Zusatzgarantie',
    warrantyAdd: 'Garantie hinzufügen',
    warrantyUnpriced: 'Preis im Warenkorb',
  },
  fr: {
    warrantyTitle: 'Garantie',
    warrantyNone: 'Sans extension de garantie',
    warrantyAdd: 'Ajouter une garantie',
    warrantyUnpriced: 'Prix indiqué dans le panier',
  },
};
