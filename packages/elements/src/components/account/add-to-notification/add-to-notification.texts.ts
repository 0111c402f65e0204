export const addToNotificationTexts = {
  en: {
    notifyMe: 'Notify me',
    notifyOfStock: 'Notify me when in stock',
    notifyOfPrice: 'Notify me of a lower price',
    notifyIsSet: 'Notification set',
    notifyInStock: 'This product is back in stock already.',
    notifyMaybeInStock:
      'The shop has declined this. The product may be back in stock already, or the email address may be wrong.',
  },
  de: {
    notifyMe: 'Benachrichtigen',
    notifyOfStock: 'Benachrichtigen, wenn lieferbar',
    notifyOfPrice: 'Bei Preissenkung benachrichtigen',
    notifyIsSet: 'Benachrichtigung aktiv',
    notifyInStock: 'Dieser Artikel ist bereits wieder lieferbar.',
    notifyMaybeInStock:
      'Der Shop hat das abgelehnt. Vielleicht ist der Artikel bereits wieder lieferbar, oder die E-Mail-Adresse stimmt nicht.',
  },
  fr: {
    notifyMe: 'M’avertir',
    notifyOfStock: 'M’avertir du retour en stock',
    notifyOfPrice: 'M’avertir d’une baisse de prix',
    notifyIsSet: 'Alerte activée',
    notifyInStock: 'Ce produit est déjà de retour en stock.',
    notifyMaybeInStock:
      'La boutique a refusé. Le produit est peut-être déjà de retour en stock, ou l’adresse e-mail est incorrecte.',
  },
};
