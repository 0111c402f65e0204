export const searchMessages = {
  searchProducts: 'Search products',
  search: 'Search',
  suggestions: 'Suggestions',
  suggestionCount: { one: '{count} suggestion', other: '{count} suggestions' },
};
