export const selfServiceTexts = {
  en: {
    newPassword: 'New password',
    repeatPassword: 'Repeat the new password',
    passwordsDiffer: 'The two passwords are not the same.',
    passwordBreaksRules: 'This password does not meet the shop’s rules. Try a longer one, with letters and digits.',
    passwordRecentlyUsed: 'You have used this password recently. Choose another.',
    signInAgain: 'Your session has ended. Please sign in again.',
    requestFailed: 'The shop could not confirm this just now. Please try again.',
  },
  de: {
    newPassword: 'Neues Passwort',
    repeatPassword: 'Neues Passwort wiederholen',
    passwordsDiffer: 'Die beiden Passwörter stimmen nicht überein.',
    passwordBreaksRules:
      'Dieses Passwort erfüllt die Regeln des Shops nicht. Versuchen Sie ein längeres mit Buchstaben und Ziffern.',
    passwordRecentlyUsed: 'Dieses Passwort haben Sie kürzlich verwendet. Wählen Sie ein anderes.',
    signInAgain: 'Ihre Sitzung ist abgelaufen. Bitte melden Sie sich erneut an.',
    requestFailed: 'Der Shop konnte das gerade nicht bestätigen. Bitte erneut versuchen.',
  },
  fr: {
    newPassword: 'Nouveau mot de passe',
    repeatPassword: 'Confirmez le nouveau mot de passe',
    passwordsDiffer: 'Les deux mots de passe ne sont pas identiques.',
    passwordBreaksRules:
      'Ce mot de passe ne respecte pas les règles de la boutique. Essayez-en un plus long, avec lettres et chiffres.',
    passwordRecentlyUsed: 'Vous avez utilisé ce mot de passe récemment. Choisissez-en un autre.',
    signInAgain: 'Votre session a expiré. Veuillez vous reconnecter.',
    requestFailed: 'La boutique n’a pas pu confirmer pour le moment. Veuillez réessayer.',
  },
};
