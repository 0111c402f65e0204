export const productAttachmentsTexts = {
  en: {
    opensInNewTab: 'opens in a new tab',
  },
};

export const translations = {
  de: {
    opensInNewTab: 'öffnet sich in einem neuen Tab',
  },
  fr: {
    opensInNewTab: 's’ouvre dans un nouvel onglet',
  },
};
