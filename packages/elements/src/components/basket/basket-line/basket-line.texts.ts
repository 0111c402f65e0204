export const basketLineTexts = {
  en: {
    each: '{price} each',
    gift: 'Free gift',
    quantityAdjusted: 'The quantity was adjusted.',
    perUnit: '{price} per {unit}',
    lineFields: 'Add details',
    quotedLine: 'From a quote, whose items go together',
    removeQuote: 'Remove quote',
  },
};

export const translations = {
  de: {
    each: 'je {price}',
    gift: 'Gratisartikel',
    quantityAdjusted: 'Die Menge wurde angepasst.',
    perUnit: '{price} pro {unit}',
    lineFields: 'Angaben ergänzen',
    quotedLine: 'Aus einem Angebot, das nur als Ganzes gilt',
    removeQuote: 'Angebot entfernen',
  },
  fr: {
    each: '{price} l’unité',
    gift: 'Cadeau',
    quantityAdjusted: 'La quantité a été ajustée.',
    perUnit: '{price} par {unit}',
    lineFields: 'Ajouter des précisions',
    quotedLine: 'Issu d’un devis indivisible',
    removeQuote: 'Retirer le devis',
  },
};
