export const productReviewsTexts = {
  en: {
    reviewsTitle: 'Reviews',
    reviewsNone: 'No reviews yet.',
    reviewsLoading: 'Loading reviews',
    reviewsFailed: 'The reviews could not be loaded',
    reviewAnonymous: 'Anonymous',
    reviewStars: { one: '{count} star', other: '{count} stars' },
  },
  de: {
    reviewsTitle: 'Bewertungen',
    reviewsNone: 'Noch keine Bewertungen.',
    reviewsLoading: 'Bewertungen werden geladen',
    reviewsFailed: 'Die Bewertungen konnten nicht geladen werden',
    reviewAnonymous: 'Anonym',
    reviewStars: { one: '{count} Stern', other: '{count} Sterne' },
  },
  fr: {
    reviewsTitle: 'Avis',
    reviewsNone: 'Pas encore d’avis.',
    reviewsLoading: 'Chargement des avis',
    reviewsFailed: 'Les avis n’ont pas pu être chargés',
    reviewAnonymous: 'Anonyme',
    reviewStars: { one: '{count} étoile', other: '{count} étoiles' },
  },
};
