export const searchTexts = {
  en: {
    searchProducts: 'Search products',
    search: 'Search',
    suggestions: 'Suggestions',
    suggestionCount: { one: '{count} suggestion', other: '{count} suggestions' },
  },
};

export const translations = {
  de: {
    searchProducts: 'Produkte suchen',
    search: 'Suchen',
    suggestions: 'Vorschläge',
    suggestionCount: { one: '{count} Vorschlag', other: '{count} Vorschläge' },
  },
  fr: {
    searchProducts: 'Rechercher des produits',
    search: 'Rechercher',
    suggestions: 'Suggestions',
    suggestionCount: { one: '{count} suggestion', other: '{count} suggestions' },
  },
};
