export const productPriceTexts = {
  en: {
    priceUnavailable: 'Price unavailable',
    listPrice: 'instead of',
    priceFrom: 'from',
    pricePer: 'per {quantity}',
    pricePerUnit: 'per {quantity}',
  },
};

export const translations = {
  de: {
    priceUnavailable: 'Preis nicht verfügbar',
    listPrice: 'statt',
    priceFrom: 'ab',
    pricePer: 'pro {quantity}',
    pricePerUnit: 'pro {quantity}',
  },
  fr: {
    priceUnavailable: 'Prix indisponible',
    listPrice: 'au lieu de',
    priceFrom: 'à partir de',
    pricePer: 'les {quantity}',
    pricePerUnit: 'par {quantity}',
  },
};
