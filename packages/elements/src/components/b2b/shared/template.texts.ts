export const templateTexts = {
  en: {
    templateName: 'Name of the template',
    saveTemplate: 'Save',
    templateSize: { one: '{count} product', other: '{count} products' },
    templateLimit: 'You have as many templates as the shop allows. Delete one, or add to one that you have.',
    templateOrProductGone: 'The template or the product is no longer available.',
    templateUnconfirmed: 'The shop did not confirm this. Please check the template before you try again.',
  },
  de: {
    templateName: 'Name der Vorlage',
    saveTemplate: 'Speichern',
    templateSize: { one: '{count} Produkt', other: '{count} Produkte' },
    templateLimit:
      'Sie haben so viele Vorlagen, wie der Shop erlaubt. Löschen Sie eine oder ergänzen Sie eine vorhandene.',
    templateOrProductGone: 'Die Vorlage oder das Produkt ist nicht mehr verfügbar.',
    templateUnconfirmed: 'Der Shop hat das nicht bestätigt. Bitte prüfen Sie die Vorlage vor einem neuen Versuch.',
  },
  fr: {
    templateName: 'Nom du modèle',
    saveTemplate: 'Enregistrer',
    templateSize: { one: '{count} produit', other: '{count} produits' },
    templateLimit: 'Vous avez atteint le nombre de modèles autorisé. Supprimez-en un ou complétez un modèle existant.',
    templateOrProductGone: 'Le modèle ou le produit n’est plus disponible.',
    templateUnconfirmed: 'La boutique n’a pas confirmé. Vérifiez le modèle avant de réessayer.',
  },
};
