export const productSkuTexts = {
  en: {
    skuLabel: 'SKU',
  },
};

export const translations = {
  de: {
    skuLabel: 'Art.-Nr.',
  },
  fr: {
    skuLabel: 'Réf.',
  },
};
