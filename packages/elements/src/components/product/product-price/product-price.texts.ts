export const productPriceTexts = {
  en: {
    priceUnavailable: 'Price unavailable',
    listPrice: 'instead of',
    priceFrom: 'from',
    pricePer: 'per {quantity}',
    pricePerUnit: 'per {quantity}',
    saving: 'Save {amount}',
    taxIncluded: 'incl. tax',
    taxExcluded: 'excl. tax',
    beforeScalePrices: 'before any quantity discount',
  },
};

export const translations = {
  de: {
    priceUnavailable: 'Preis nicht verfügbar',
    listPrice: 'statt',
    priceFrom: 'ab',
    pricePer: 'pro {quantity}',
    pricePerUnit: 'pro {quantity}',
    saving: 'Sie sparen {amount}',
    taxIncluded: 'inkl. MwSt.',
    taxExcluded: 'zzgl. MwSt.',
    beforeScalePrices: 'vor etwaigem Mengenrabatt',
  },
  fr: {
    priceUnavailable: 'Prix indisponible',
    listPrice: 'au lieu de',
    priceFrom: 'à partir de',
    pricePer: 'les {quantity}',
    pricePerUnit: 'par {quantity}',
    saving: 'Économisez {amount}',
    taxIncluded: 'TTC',
    taxExcluded: 'HT',
    beforeScalePrices: 'avant remise sur quantité',
  },
};
