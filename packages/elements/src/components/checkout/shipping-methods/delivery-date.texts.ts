export const deliveryDateTexts = {
  en: {
    dateTooEarly: 'Choose {date} or later.',
    dateTooLate: 'Choose {date} or earlier.',
    dateClosed: 'We do not deliver on that day.',
  },
  de: {
    dateTooEarly: 'Bitte frühestens den {date} wählen.',
    dateTooLate: 'Bitte spätestens den {date} wählen.',
    dateClosed: 'An diesem Tag liefern wir nicht.',
  },
  fr: {
    dateTooEarly: 'Choisissez le {date} ou plus tard.',
    dateTooLate: 'Choisissez le {date} ou plus tôt.',
    dateClosed: 'Nous ne livrons pas ce jour-là.',
  },
};
