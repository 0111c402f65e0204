export const productLabelTexts = {
  en: {
    labelNew: 'New',
    labelSale: 'Sale',
    labelTopseller: 'Top seller',
  },
};

export const translations = {
  de: {
    labelNew: 'Neu',
    labelSale: 'Angebot',
    labelTopseller: 'Bestseller',
  },
  fr: {
    labelNew: 'Nouveau',
    labelSale: 'Promo',
    labelTopseller: 'Meilleure vente',
  },
};
