export const quantityTexts = {
  en: {
    leaveOut: 'Leave out',
    leftOut: 'Left out',
  },
};

export const translations = {
  de: {
    leaveOut: 'Weglassen',
    leftOut: 'Weggelassen',
  },
  fr: {
    leaveOut: 'Ne pas inclure',
    leftOut: 'Non inclus',
  },
};
