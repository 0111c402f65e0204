export const productPromotionsTexts = {
  en: {
    promotionDetails: 'Details',
    learnMore: 'Learn more',
  },
};

export const translations = {
  de: {
    promotionDetails: 'Details',
    learnMore: 'Mehr erfahren',
  },
  fr: {
    promotionDetails: 'Détails',
    learnMore: 'En savoir plus',
  },
};
