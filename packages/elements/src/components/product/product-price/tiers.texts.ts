export const tiersTexts = {
  en: {
    tierQuantity: 'Quantity',
    tierPrice: 'Price each',
  },
};

export const translations = {
  de: {
    tierQuantity: 'Menge',
    tierPrice: 'Stückpreis',
  },
  fr: {
    tierQuantity: 'Quantité',
    tierPrice: 'Prix unitaire',
  },
};
