export const notificationsTexts = {
  en: {
    notificationsEmpty: 'You have no notifications',
    notificationsEmptyHint: 'On a product’s page, ask to hear when it is back in stock or cheaper.',
    notificationStock: 'When back in stock',
    notificationBelow: 'When below {price}',
    notificationCheaper: 'When the price falls',
    notificationEdit: 'Edit',
    notificationCancel: 'Cancel',
  },
  de: {
    notificationsEmpty: 'Sie haben keine Benachrichtigungen',
    notificationsEmptyHint:
      'Lassen Sie sich auf einer Produktseite benachrichtigen, wenn der Artikel lieferbar oder günstiger ist.',
    notificationStock: 'Wenn wieder lieferbar',
    notificationBelow: 'Wenn unter {price}',
    notificationCheaper: 'Wenn der Preis fällt',
    notificationEdit: 'Bearbeiten',
    notificationCancel: 'Abbrechen',
  },
  fr: {
    notificationsEmpty: 'Vous n’avez aucune alerte',
    notificationsEmptyHint:
      'Sur la page d’un produit, demandez à être averti de son retour en stock ou d’une baisse de prix.',
    notificationStock: 'Au retour en stock',
    notificationBelow: 'En dessous de {price}',
    notificationCheaper: 'Quand le prix baisse',
    notificationEdit: 'Modifier',
    notificationCancel: 'Annuler',
  },
};
