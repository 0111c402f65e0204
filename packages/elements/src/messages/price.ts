export const priceMessages = {
  en: {
    priceUnavailable: 'Price unavailable',
    listPrice: 'instead of',
    priceFrom: 'from',
    pricePer: 'per {quantity}',
  },
  de: {
    priceUnavailable: 'Preis nicht verfügbar',
    listPrice: 'statt',
    priceFrom: 'ab',
    pricePer: 'pro {quantity}',
  },
  fr: {
    priceUnavailable: 'Prix indisponible',
    listPrice: 'au lieu de',
    priceFrom: 'à partir de',
    pricePer: 'les {quantity}',
  },
};
