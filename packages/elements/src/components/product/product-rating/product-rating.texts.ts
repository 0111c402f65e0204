export const productRatingTexts = {
  en: {
    rated: 'Rated {rating} out of 5',
    reviews: { one: '{count} review', other: '{count} reviews' },
  },
};

export const translations = {
  de: {
    rated: 'Mit {rating} von 5 bewertet',
    reviews: { one: '{count} Bewertung', other: '{count} Bewertungen' },
  },
  fr: {
    rated: 'Noté {rating} sur 5',
    reviews: { one: '{count} avis', other: '{count} avis' },
  },
};
