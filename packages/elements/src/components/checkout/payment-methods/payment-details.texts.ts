export const paymentDetailsTexts = {
  en: {
    paymentAccount: 'Account',
    newPaymentDetails: 'Enter new details',
    parameterInvalid: 'Please check this entry.',
    adapterFailed: 'This method cannot be used just now. Please choose another.',
  },
  de: {
    paymentAccount: 'Konto',
    newPaymentDetails: 'Neue Daten eingeben',
    parameterInvalid: 'Bitte prüfen Sie diese Angabe.',
    adapterFailed: 'Diese Zahlungsart ist gerade nicht verfügbar. Bitte wählen Sie eine andere.',
  },
  fr: {
    paymentAccount: 'Compte',
    newPaymentDetails: 'Saisir d’autres données',
    parameterInvalid: 'Veuillez vérifier cette saisie.',
    adapterFailed: 'Ce moyen de paiement est indisponible. Veuillez en choisir un autre.',
  },
};
