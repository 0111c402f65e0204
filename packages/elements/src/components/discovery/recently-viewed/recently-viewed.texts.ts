export const recentlyViewedTexts = {
  en: {
    recentlyViewed: 'Recently viewed',
    clearList: 'Clear list',
    listCleared: 'The list is cleared.',
  },
  de: {
    recentlyViewed: 'Zuletzt angesehen',
    clearList: 'Liste leeren',
    listCleared: 'Die Liste wurde geleert.',
  },
  fr: {
    recentlyViewed: 'Consultés récemment',
    clearList: 'Vider la liste',
    listCleared: 'La liste a été vidée.',
  },
};
