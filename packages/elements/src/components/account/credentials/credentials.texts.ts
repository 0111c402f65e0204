export const credentialsTexts = {
  en: {
    currentPassword: 'Current password',
    changePassword: 'Change password',
    passwordChanged: 'Your password is changed.',
    wrongPassword: 'Your current password is not right.',
    passwordRefused:
      'The password was not changed. Check your current one, and try a longer new one, with letters and digits.',
    newLogin: 'New login',
    changeLogin: 'Change login',
    loginChanged: 'Your login is changed. Use it the next time you sign in.',
    loginRefused: 'This login is not valid, or is taken. Choose another.',
    signInToChange: 'Sign in to change your password or login.',
    managedElsewhere: 'Your password is managed by the service that you sign in with.',
  },
  de: {
    currentPassword: 'Aktuelles Passwort',
    changePassword: 'Passwort ändern',
    passwordChanged: 'Ihr Passwort wurde geändert.',
    wrongPassword: 'Ihr aktuelles Passwort stimmt nicht.',
    passwordRefused:
      'Das Passwort wurde nicht geändert. Prüfen Sie das aktuelle, und versuchen Sie ein längeres neues mit Buchstaben und Ziffern.',
    newLogin: 'Neuer Anmeldename',
    changeLogin: 'Anmeldenamen ändern',
    loginChanged: 'Ihr Anmeldename wurde geändert. Er gilt ab der nächsten Anmeldung.',
    loginRefused: 'Dieser Anmeldename ist ungültig oder vergeben. Wählen Sie einen anderen.',
    signInToChange: 'Melden Sie sich an, um Passwort oder Anmeldenamen zu ändern.',
    managedElsewhere: 'Ihr Passwort verwaltet der Dienst, mit dem Sie sich anmelden.',
  },
  fr: {
    currentPassword: 'Mot de passe actuel',
    changePassword: 'Changer le mot de passe',
    passwordChanged: 'Votre mot de passe a été changé.',
    wrongPassword: 'Votre mot de passe actuel est incorrect.',
    passwordRefused:
      'Le mot de passe n’a pas été changé. Vérifiez l’actuel, et essayez-en un nouveau plus long, avec lettres et chiffres.',
    newLogin: 'Nouvel identifiant',
    changeLogin: 'Changer l’identifiant',
    loginChanged: 'Votre identifiant a été changé. Utilisez-le à votre prochaine connexion.',
    loginRefused: 'Cet identifiant n’est pas valide ou est déjà pris. Choisissez-en un autre.',
    signInToChange: 'Connectez-vous pour changer de mot de passe ou d’identifiant.',
    managedElsewhere: 'Votre mot de passe est géré par le service avec lequel vous vous connectez.',
  },
};
