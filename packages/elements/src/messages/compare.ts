import { withTranslations } from './translate.js';

export const compareMessages = withTranslations(
  {
    compare: 'Compare',
    comparison: 'Product comparison',
    compareFull: 'You can compare up to {count} products. Remove one first.',
    compareEmpty: 'Nothing to compare yet',
    compareEmptyHint: 'Choose “Compare” on a product to see it here.',
    compareRemove: 'Remove',
    comparePrice: 'Price',
    manufacturer: 'Manufacturer',
    onlyDifferences: 'Only differences',
    differs: 'differs',
  },
  {
    de: {
      compare: 'Vergleichen',
      comparison: 'Produktvergleich',
      compareFull: 'Sie können bis zu {count} Produkte vergleichen. Entfernen Sie zuerst eines.',
      compareEmpty: 'Noch nichts zu vergleichen',
      compareEmptyHint: 'Wählen Sie bei einem Produkt „Vergleichen“, um es hier zu sehen.',
      compareRemove: 'Entfernen',
      comparePrice: 'Preis',
      manufacturer: 'Hersteller',
      onlyDifferences: 'Nur Unterschiede',
      differs: 'unterschiedlich',
    },
    fr: {
      compare: 'Comparer',
      comparison: 'Comparaison de produits',
      compareFull: 'Vous pouvez comparer jusqu’à {count} produits. Retirez-en un d’abord.',
      compareEmpty: 'Rien à comparer pour l’instant',
      compareEmptyHint: 'Choisissez «\u00a0Comparer\u00a0» sur un produit pour le voir ici.',
      compareRemove: 'Retirer',
      comparePrice: 'Prix',
      manufacturer: 'Fabricant',
      onlyDifferences: 'Différences uniquement',
      differs: 'diffère',
    },
  },
);
