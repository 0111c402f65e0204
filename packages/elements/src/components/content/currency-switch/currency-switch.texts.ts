export const currencySwitchTexts = {
  en: {
    currencySwitch: 'Currency',
    currencyRefused: 'Your cart cannot be priced in {currency}.',
    currencyFailed: 'The currency could not be changed. Please try again.',
  },
  de: {
    currencySwitch: 'Währung',
    currencyRefused: 'Ihr Warenkorb lässt sich nicht in {currency} berechnen.',
    currencyFailed: 'Die Währung konnte nicht gewechselt werden. Bitte erneut versuchen.',
  },
  fr: {
    currencySwitch: 'Devise',
    currencyRefused: 'Votre panier ne peut pas être calculé en {currency}.',
    currencyFailed: 'La devise n’a pas pu être changée. Veuillez réessayer.',
  },
};
