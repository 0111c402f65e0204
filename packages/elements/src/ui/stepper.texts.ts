export const stepperTexts = {
  en: {
    quantity: 'Quantity',
    increase: 'Increase quantity',
    decrease: 'Decrease quantity',
    notANumber: 'Enter a number, such as {min}.',
    belowMinimum: 'The minimum is {min}.',
    aboveMaximum: 'The maximum is {max}.',
    offStep: 'Sold in multiples of {step}.',
  },
};

export const translations = {
  de: {
    quantity: 'Menge',
    increase: 'Menge erhöhen',
    decrease: 'Menge verringern',
    notANumber: 'Geben Sie eine Zahl ein, z. B. {min}.',
    belowMinimum: 'Die Mindestmenge ist {min}.',
    aboveMaximum: 'Die Höchstmenge ist {max}.',
    offStep: 'Nur in Vielfachen von {step} erhältlich.',
  },
  fr: {
    quantity: 'Quantité',
    increase: 'Augmenter la quantité',
    decrease: 'Diminuer la quantité',
    notANumber: 'Saisissez un nombre, par exemple {min}.',
    belowMinimum: 'Le minimum est de {min}.',
    aboveMaximum: 'Le maximum est de {max}.',
    offStep: 'Vendu par multiples de {step}.',
  },
};
