export const addToOrderTemplateTexts = {
  en: {
    addToTemplate: 'Add to order template',
    basketToTemplate: 'Save as order template',
    whichTemplate: 'Order template',
    newTemplate: 'New template',
    savedToTemplate: 'Saved to “{name}”.',
    savedToTemplateBut: 'Saved to “{name}”, except for: {skus}',
    nothingForTemplate: 'There are no products to save.',
  },
  de: {
    addToTemplate: 'Zur Bestellvorlage',
    basketToTemplate: 'Als Bestellvorlage speichern',
    whichTemplate: 'Bestellvorlage',
    newTemplate: 'Neue Vorlage',
    savedToTemplate: 'In „{name}“ gespeichert.',
    savedToTemplateBut: 'In „{name}“ gespeichert, außer: {skus}',
    nothingForTemplate: 'Es gibt keine Produkte zum Speichern.',
  },
  fr: {
    addToTemplate: 'Ajouter à un modèle de commande',
    basketToTemplate: 'Enregistrer comme modèle de commande',
    whichTemplate: 'Modèle de commande',
    newTemplate: 'Nouveau modèle',
    savedToTemplate: 'Enregistré dans «\u00a0{name}\u00a0».',
    savedToTemplateBut: 'Enregistré dans «\u00a0{name}\u00a0», sauf\u00a0: {skus}',
    nothingForTemplate: 'Il n’y a aucun produit à enregistrer.',
  },
};
