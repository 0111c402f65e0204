export const accountTexts = {
  en: {
    signOut: 'Sign out',
    signedOut: 'You are signed out.',
  },
  de: {
    signOut: 'Abmelden',
    signedOut: 'Sie sind abgemeldet.',
  },
  fr: {
    signOut: 'Se déconnecter',
    signedOut: 'Vous êtes déconnecté.',
  },
};
