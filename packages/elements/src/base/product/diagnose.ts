export const diagnose = (advise: (diagnostics: typeof import('./diagnostics.js')) => void): void =>
  void import('./diagnostics.js').then(advise, () => {});
