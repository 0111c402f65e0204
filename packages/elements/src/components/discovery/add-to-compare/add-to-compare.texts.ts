export const addToCompareTexts = {
  en: {
    compare: 'Compare',
    compareFull: 'You can compare up to {count} products. Remove one first.',
  },
  de: {
    compare: 'Vergleichen',
    compareFull: 'Sie können bis zu {count} Produkte vergleichen. Entfernen Sie zuerst eines.',
  },
  fr: {
    compare: 'Comparer',
    compareFull: 'Vous pouvez comparer jusqu’à {count} produits. Retirez-en un d’abord.',
  },
};
