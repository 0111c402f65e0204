import type { Plugin } from 'rollup';

const LIBRARIES = {
  'lit-html': 'Lit (BSD-3-Clause, Google LLC)',
  dompurify: 'DOMPurify (Apache-2.0, Cure53)',
  oauth4webapi: 'oauth4webapi (MIT, Filip Skokan)',
  'd3-dsv': 'd3-dsv (ISC, Mike Bostock)',
  'read-excel-file': 'read-excel-file (MIT, catamphetamine)',
  fflate: 'fflate (MIT, Arjun Barrett)',
  saxen: 'saxen (MIT, Vopilovskii Konstantin and Nico Rehwaldt)',
  leaflet: 'Leaflet (BSD-2-Clause, Volodymyr Agafonkin and CloudMade)',
};

/** Credits each library in the file that holds it. The semicolon is for optimisers that join scripts. */
export function notices(): Plugin {
  return {
    name: 'notices',
    renderChunk(code, { isEntry, moduleIds }) {
      const held = Object.entries(LIBRARIES).flatMap(([name, credit]) =>
        moduleIds.some((id) => id.replaceAll('\\', '/').includes(`node_modules/${name}/`)) ? credit : [],
      );
      // Lit's directives are small and scattered, and the entry has credited Lit.
      if (!isEntry && held.every((credit) => credit === LIBRARIES['lit-html'])) return null;
      return `/*! ICM Elements (MIT).${held.length ? ` Includes ${held.join(', ')}.` : ''} */\n;${code}\n`;
    },
  };
}
