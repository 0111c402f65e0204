export const handoverTexts = {
  en: {
    handoverWorking: 'Taking your cart to the shop…',
    handoverProblems: 'Not everything could be added',
    handoverFailed: 'Your cart could not be taken over',
    handoverInvalid: 'This link is incomplete. Go back and check out again.',
    handoverNotTaken: 'The shop did not accept this.',
    handoverContinue: 'Continue to the cart',
  },
  de: {
    handoverWorking: 'Ihr Warenkorb wird in den Shop übernommen…',
    handoverProblems: 'Nicht alles konnte übernommen werden',
    handoverFailed: 'Ihr Warenkorb konnte nicht übernommen werden',
    handoverInvalid: 'Dieser Link ist unvollständig. Gehen Sie zurück und erneut zur Kasse.',
    handoverNotTaken: 'Der Shop hat dies nicht übernommen.',
    handoverContinue: 'Weiter zum Warenkorb',
  },
  fr: {
    handoverWorking: 'Transfert de votre panier vers la boutique…',
    handoverProblems: 'Tout n’a pas pu être ajouté',
    handoverFailed: 'Votre panier n’a pas pu être transféré',
    handoverInvalid: 'Ce lien est incomplet. Revenez en arrière et commandez à nouveau.',
    handoverNotTaken: 'La boutique ne l’a pas accepté.',
    handoverContinue: 'Continuer vers le panier',
  },
};
