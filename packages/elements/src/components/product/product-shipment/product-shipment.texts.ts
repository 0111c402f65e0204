export const productShipmentTexts = {
  en: {
    shipsToday: 'Ready to ship today',
    shipsIn: { one: 'Ready to ship in {days} day', other: 'Ready to ship in {days} days' },
  },
};

export const translations = {
  de: {
    shipsToday: 'Heute versandfertig',
    shipsIn: { one: 'Versandfertig in {days} Tag', other: 'Versandfertig in {days} Tagen' },
  },
  fr: {
    shipsToday: 'Expédié aujourd’hui',
    shipsIn: { one: 'Expédié sous {days} jour', other: 'Expédié sous {days} jours' },
  },
};
