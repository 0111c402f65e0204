export const accountDetailsTexts = {
  en: {
    wantsNewsletter: 'Send me the newsletter',
    companyTaxId: 'Tax ID',
  },
  de: {
    wantsNewsletter: 'Newsletter abonnieren',
    companyTaxId: 'Steuernummer',
  },
  fr: {
    wantsNewsletter: 'Recevoir la newsletter',
    companyTaxId: 'Numéro fiscal',
  },
};
