export const basketLineTexts = {
  en: {
    each: '{price} each',
    gift: 'Free gift',
    quantityAdjusted: 'The quantity was adjusted.',
    perUnit: '{price} per {unit}',
    lineFields: 'Add details',
  },
};

export const translations = {
  de: {
    each: 'je {price}',
    gift: 'Gratisartikel',
    quantityAdjusted: 'Die Menge wurde angepasst.',
    perUnit: '{price} pro {unit}',
    lineFields: 'Angaben ergänzen',
  },
  fr: {
    each: '{price} l’unité',
    gift: 'Cadeau',
    quantityAdjusted: 'La quantité a été ajustée.',
    perUnit: '{price} par {unit}',
    lineFields: 'Ajouter des précisions',
  },
};
