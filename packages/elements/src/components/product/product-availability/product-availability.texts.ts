export const productAvailabilityTexts = {
  en: {
    inStock: 'In stock',
    outOfStock: 'Out of stock',
    availabilityUnknown: 'Availability unknown',
  },
};

export const translations = {
  de: {
    inStock: 'Auf Lager',
    outOfStock: 'Nicht auf Lager',
    availabilityUnknown: 'Verfügbarkeit unbekannt',
  },
  fr: {
    inStock: 'En stock',
    outOfStock: 'Rupture de stock',
    availabilityUnknown: 'Disponibilité inconnue',
  },
};
