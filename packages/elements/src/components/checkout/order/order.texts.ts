export const orderTexts = {
  en: {
    orderLoading: 'Loading the order',
    orderUnavailable: 'The order could not be loaded',
    noOrder: 'There is no order to show',
  },
  de: {
    orderLoading: 'Bestellung wird geladen',
    orderUnavailable: 'Die Bestellung konnte nicht geladen werden',
    noOrder: 'Es gibt keine Bestellung zum Anzeigen',
  },
  fr: {
    orderLoading: 'Chargement de la commande',
    orderUnavailable: 'La commande n’a pas pu être chargée',
    noOrder: 'Aucune commande à afficher',
  },
};
