export const costCenterTexts = {
  en: {
    costCenterLabel: 'Cost center',
    costCenterPlaceholder: 'Please choose',
    costCenterMissing: 'Choose a cost center.',
    costCenterUnsaved: 'This cost center is not saved.',
    costCenterSaveAgain: 'Save again',
    costCentersUnavailable: 'Your cost centers could not be loaded.',
  },
  de: {
    costCenterLabel: 'Kostenstelle',
    costCenterPlaceholder: 'Bitte wählen',
    costCenterMissing: 'Wählen Sie eine Kostenstelle.',
    costCenterUnsaved: 'Diese Kostenstelle wurde nicht gespeichert.',
    costCenterSaveAgain: 'Erneut speichern',
    costCentersUnavailable: 'Ihre Kostenstellen konnten nicht geladen werden.',
  },
  fr: {
    costCenterLabel: 'Centre de coûts',
    costCenterPlaceholder: 'Veuillez choisir',
    costCenterMissing: 'Choisissez un centre de coûts.',
    costCenterUnsaved: 'Ce centre de coûts n’est pas enregistré.',
    costCenterSaveAgain: 'Réessayer',
    costCentersUnavailable: 'Vos centres de coûts n’ont pas pu être chargés.',
  },
};
