export const categoryNavTexts = {
  en: { categories: 'Categories', categoriesFailed: 'The categories could not be loaded.' },
  de: { categories: 'Kategorien', categoriesFailed: 'Die Kategorien konnten nicht geladen werden.' },
  fr: { categories: 'Catégories', categoriesFailed: 'Impossible de charger les catégories.' },
};
