export const productDetailTexts = {
  en: {
    descriptionTitle: 'Description',
    attributesTitle: 'Details',
    attachmentsTitle: 'Downloads',
    bundleTitle: 'In the box',
    setTitle: 'In this set',
  },
};

export const translations = {
  de: {
    descriptionTitle: 'Beschreibung',
    attributesTitle: 'Details',
    attachmentsTitle: 'Downloads',
    bundleTitle: 'Im Lieferumfang',
    setTitle: 'In diesem Set',
  },
  fr: {
    descriptionTitle: 'Description',
    attributesTitle: 'Caractéristiques',
    attachmentsTitle: 'Téléchargements',
    bundleTitle: 'Contenu du lot',
    setTitle: 'Dans cet ensemble',
  },
};
