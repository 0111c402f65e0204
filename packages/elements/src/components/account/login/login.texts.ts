export const loginTexts = {
  en: {
    login: 'Email or login',
    password: 'Password',
    show: 'Show',
    hide: 'Hide',
    signIn: 'Sign in',
    signingIn: 'Signing in…',
    signedInAs: 'You are signed in as {name}.',
    badCredentials: 'The login or password is not right.',
    notApproved: 'Your account is waiting for approval.',
    signInFailed: 'Signing in did not work. Please try again.',
    entryFailed: 'Signing in did not work. Please start again from the system that sent you here.',
  },
};

export const translations = {
  de: {
    login: 'E-Mail oder Benutzername',
    password: 'Passwort',
    show: 'Anzeigen',
    hide: 'Verbergen',
    signIn: 'Anmelden',
    signingIn: 'Anmeldung läuft…',
    signedInAs: 'Sie sind als {name} angemeldet.',
    badCredentials: 'Benutzername oder Passwort stimmen nicht.',
    notApproved: 'Ihr Konto ist noch nicht freigegeben.',
    signInFailed: 'Die Anmeldung hat nicht geklappt. Bitte erneut versuchen.',
    entryFailed: 'Die Anmeldung hat nicht geklappt. Bitte starten Sie erneut in dem System, aus dem Sie kommen.',
  },
  fr: {
    login: 'E-mail ou identifiant',
    password: 'Mot de passe',
    show: 'Afficher',
    hide: 'Masquer',
    signIn: 'Se connecter',
    signingIn: 'Connexion…',
    signedInAs: 'Vous êtes connecté en tant que {name}.',
    badCredentials: 'L’identifiant ou le mot de passe est incorrect.',
    notApproved: 'Votre compte est en attente de validation.',
    signInFailed: 'La connexion a échoué. Veuillez réessayer.',
    entryFailed: 'La connexion a échoué. Recommencez depuis le système qui vous a envoyé ici.',
  },
};
