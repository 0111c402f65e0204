export const addToNotificationTexts = {
  en: {
    notifyMe: 'Notify me',
    notifyOfStock: 'Notify me when in stock',
    notifyOfPrice: 'Notify me of a lower price',
    notifyIsSet: 'Notification set',
    notifyInStock: 'This product is back in stock already.',
  },
  de: {
    notifyMe: 'Benachrichtigen',
    notifyOfStock: 'Benachrichtigen, wenn lieferbar',
    notifyOfPrice: 'Bei Preissenkung benachrichtigen',
    notifyIsSet: 'Benachrichtigung aktiv',
    notifyInStock: 'Dieser Artikel ist bereits wieder lieferbar.',
  },
  fr: {
    notifyMe: 'M’avertir',
    notifyOfStock: 'M’avertir du retour en stock',
    notifyOfPrice: 'M’avertir d’une baisse de prix',
    notifyIsSet: 'Alerte activée',
    notifyInStock: 'Ce produit est déjà de retour en stock.',
  },
};
