export const pagerTexts = {
  en: {
    pagerLabel: 'Pages',
    pagerPageOf: 'Page {page} of {pages}',
    pagerPage: 'Page {page}',
    pagerPrevious: 'Previous',
    pagerNext: 'Next',
  },
  de: {
    pagerLabel: 'Seiten',
    pagerPageOf: 'Seite {page} von {pages}',
    pagerPage: 'Seite {page}',
    pagerPrevious: 'Zurück',
    pagerNext: 'Weiter',
  },
  fr: {
    pagerLabel: 'Pages',
    pagerPageOf: 'Page {page} sur {pages}',
    pagerPage: 'Page {page}',
    pagerPrevious: 'Précédent',
    pagerNext: 'Suivant',
  },
};
