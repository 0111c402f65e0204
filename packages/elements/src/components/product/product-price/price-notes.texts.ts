export const priceNotesTexts = {
  en: {
    saving: 'Save {amount}',
    taxIncluded: 'incl. tax',
    taxExcluded: 'excl. tax',
    beforeScalePrices: 'before any quantity discount',
  },
};

export const translations = {
  de: {
    saving: 'Sie sparen {amount}',
    taxIncluded: 'inkl. MwSt.',
    taxExcluded: 'zzgl. MwSt.',
    beforeScalePrices: 'vor etwaigem Mengenrabatt',
  },
  fr: {
    saving: 'Économisez {amount}',
    taxIncluded: 'TTC',
    taxExcluded: 'HT',
    beforeScalePrices: 'avant remise sur quantité',
  },
};
