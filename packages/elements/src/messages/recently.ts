import { withTranslations } from './translate.js';

export const recentlyMessages = withTranslations(
  {
    recentlyViewed: 'Recently viewed',
    clearList: 'Clear list',
    listCleared: 'The list is cleared.',
  },
  {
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
  },
);
