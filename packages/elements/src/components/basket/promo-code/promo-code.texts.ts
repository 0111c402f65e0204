export const promoCodeTexts = {
  en: {
    promoCode: 'Promotion code',
    apply: 'Apply',
    codeApplied: 'The code was applied.',
    codeRemoved: 'The code was removed.',
  },
};

export const translations = {
  de: {
    promoCode: 'Aktionscode',
    apply: 'Einlösen',
    codeApplied: 'Der Code wurde eingelöst.',
    codeRemoved: 'Der Code wurde entfernt.',
  },
  fr: {
    promoCode: 'Code promo',
    apply: 'Appliquer',
    codeApplied: 'Le code a été appliqué.',
    codeRemoved: 'Le code a été retiré.',
  },
};
