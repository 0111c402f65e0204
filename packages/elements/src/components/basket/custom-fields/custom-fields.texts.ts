export const customFieldsTexts = {
  en: {
    fieldSaved: 'Saved.',
    fieldIgnored: 'The shop did not accept this field.',
  },
};

export const translations = {
  de: {
    fieldSaved: 'Gespeichert.',
    fieldIgnored: 'Der Shop hat dieses Feld nicht übernommen.',
  },
  fr: {
    fieldSaved: 'Enregistré.',
    fieldIgnored: 'La boutique n’a pas accepté ce champ.',
  },
};
