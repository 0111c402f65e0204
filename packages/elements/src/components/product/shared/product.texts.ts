export const productTexts = {
  en: {
    sectionFailed: 'This part could not be loaded.',
    loading: 'Loading',
    productUnavailable: 'Product unavailable',
    productFailed: 'This product could not be loaded.',
    noImage: 'No image available',
  },
};

export const translations = {
  de: {
    sectionFailed: 'Dieser Teil konnte nicht geladen werden.',
    loading: 'Wird geladen',
    productUnavailable: 'Produkt nicht verfügbar',
    productFailed: 'Dieses Produkt konnte nicht geladen werden.',
    noImage: 'Kein Bild verfügbar',
  },
  fr: {
    sectionFailed: 'Impossible de charger cette partie.',
    loading: 'Chargement',
    productUnavailable: 'Produit indisponible',
    productFailed: 'Impossible de charger ce produit.',
    noImage: 'Aucune image disponible',
  },
};
