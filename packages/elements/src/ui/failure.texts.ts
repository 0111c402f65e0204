export const failureTexts = {
  en: {
    reloadPage: 'Part of this page could not be loaded. Please reload it.',
  },
};

export const translations = {
  de: {
    reloadPage: 'Ein Teil dieser Seite konnte nicht geladen werden. Bitte laden Sie die Seite neu.',
  },
  fr: {
    reloadPage: 'Une partie de cette page n’a pas pu être chargée. Veuillez recharger la page.',
  },
};
