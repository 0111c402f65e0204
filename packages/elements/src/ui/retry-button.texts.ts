export const retryButtonTexts = {
  en: {
    tryAgain: 'Try again',
  },
};

export const translations = {
  de: {
    tryAgain: 'Erneut versuchen',
  },
  fr: {
    tryAgain: 'Réessayer',
  },
};
