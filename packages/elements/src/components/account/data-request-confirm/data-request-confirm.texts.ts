export const dataRequestConfirmTexts = {
  en: {
    dataConfirmed: 'Thank you. Your request is confirmed, and we will work on it.',
    dataRepeated: 'Your request was confirmed already. There is nothing more to do.',
    dataUnknown: 'We know of no such request. A link lasts for 24 hours; please ask again.',
    dataWrongHash: 'This link is not complete or not valid. Open it again from the mail.',
    dataNoLink: 'To confirm your request, open the link in our mail.',
    confirmAgain: 'Try again',
  },
  de: {
    dataConfirmed: 'Vielen Dank. Ihre Anfrage ist bestätigt und wird bearbeitet.',
    dataRepeated: 'Ihre Anfrage war bereits bestätigt. Sie müssen nichts weiter tun.',
    dataUnknown: 'Diese Anfrage kennen wir nicht. Ein Link gilt 24 Stunden; bitte fragen Sie erneut an.',
    dataWrongHash: 'Dieser Link ist unvollständig oder ungültig. Öffnen Sie ihn erneut aus der E-Mail.',
    dataNoLink: 'Öffnen Sie den Link in unserer E-Mail, um Ihre Anfrage zu bestätigen.',
    confirmAgain: 'Erneut versuchen',
  },
  fr: {
    dataConfirmed: 'Merci. Votre demande est confirmée et sera traitée.',
    dataRepeated: 'Votre demande était déjà confirmée. Vous n’avez rien d’autre à faire.',
    dataUnknown: 'Cette demande nous est inconnue. Un lien est valable 24 heures\u00a0; veuillez la renouveler.',
    dataWrongHash: 'Ce lien est incomplet ou non valide. Rouvrez-le depuis l’e-mail.',
    dataNoLink: 'Pour confirmer votre demande, ouvrez le lien de notre e-mail.',
    confirmAgain: 'Réessayer',
  },
};
