export const LIBRARIES = {
  'lit-html': 'Lit (BSD-3-Clause, Google LLC)',
  dompurify: 'DOMPurify (Apache-2.0, Cure53)',
  oauth4webapi: 'oauth4webapi (MIT, Filip Skokan)',
  'd3-dsv': 'd3-dsv (ISC, Mike Bostock)',
  'read-excel-file': 'read-excel-file (MIT, catamphetamine)',
  fflate: 'fflate (MIT, Arjun Barrett)',
  saxen: 'saxen (MIT, Vopilovskii Konstantin and Nico Rehwaldt)',
  leaflet: 'Leaflet (BSD-2-Clause, Volodymyr Agafonkin and CloudMade)',
};

export const creditsFor = (moduleIds: string[]): string[] =>
  Object.entries(LIBRARIES).flatMap(([name, credit]) =>
    moduleIds.some((id) => id.replaceAll('\\', '/').includes(`node_modules/${name}/`)) ? credit : [],
  );

/** The semicolon is for optimisers that join scripts. */
export const withNotice = (code: string, credits: string[]): string =>
  `/*! ICM Elements (MIT).${credits.length ? ` Includes ${credits.join(', ')}.` : ''} */\n;${code}\n`;
