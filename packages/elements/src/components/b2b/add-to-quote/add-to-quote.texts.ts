export const addToQuoteTexts = {
  en: {
    addToQuote: 'Add to quote',
    addCartToQuote: 'Add cart to quote',
    addedToQuote: 'Added to quote request {name}.',
    addedToQuoteBut: 'Added to quote request {name}, except for: {skus}',
    quoteAddRefused: 'The shop does not take quote requests for this.',
    quoteAddUnconfirmed: 'The shop did not confirm this. Please check your quote request before you try again.',
  },
  de: {
    addToQuote: 'Zur Preisanfrage',
    addCartToQuote: 'Warenkorb zur Preisanfrage',
    addedToQuote: 'Zur Preisanfrage {name} hinzugefügt.',
    addedToQuoteBut: 'Zur Preisanfrage {name} hinzugefügt, außer: {skus}',
    quoteAddRefused: 'Dafür nimmt der Shop keine Preisanfrage an.',
    quoteAddUnconfirmed:
      'Der Shop hat das nicht bestätigt. Bitte prüfen Sie Ihre Preisanfrage vor einem neuen Versuch.',
  },
  fr: {
    addToQuote: 'Ajouter au devis',
    addCartToQuote: 'Ajouter le panier au devis',
    addedToQuote: 'Ajouté à la demande de devis {name}.',
    addedToQuoteBut: 'Ajouté à la demande de devis {name}, sauf : {skus}',
    quoteAddRefused: 'La boutique n’accepte pas de demande de devis pour cela.',
    quoteAddUnconfirmed: 'La boutique n’a pas confirmé. Veuillez vérifier votre demande de devis avant de réessayer.',
  },
};
