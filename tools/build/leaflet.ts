import type { Plugin } from 'rollup';

const FILE = /node_modules.leaflet.dist.leaflet-src\.esm\.js$/;
/** Two tests for ancient browsers, which run on import. Trusted Types would refuse them. */
const HTML_PROBES = /div\.innerHTML = '<(svg|v:shape)[^']*';/g;
const EXPORTS = /^export \{(.*)\};$/m;
/** What `leaflet-map.ts` uses. */
const USED = ['Browser', 'GridLayer', 'divIcon', 'latLngBounds', 'layerGroup', 'map', 'marker'];

/**
 * Cuts Leaflet down to what the map uses, and keeps it from running until a map asks for it. The single file would
 * otherwise run it on every page. `import()` resolves to whatever a module's `then` hands over.
 */
export function leafletOnDemand(isSingleFile: boolean): Plugin {
  return {
    name: 'leaflet-on-demand',
    transform(source, id) {
      if (!FILE.test(id)) return null;
      const exported = EXPORTS.exec(source)![1]!
        .split(',')
        .map((entry) => entry.trim().split(' as '));
      const used = exported.filter((names) => USED.includes(names.at(-1)!));
      const code = source.replace(HTML_PROBES, '').replace(EXPORTS, '');
      if (!isSingleFile) return `${code}\nexport { ${used.map((names) => names.join(' as ')).join()} };`;
      const members = used.map((names) => `${names.at(-1)}: ${names[0]}`).join();
      return `let leaflet;\nexport const then = (resolve) => resolve((leaflet ??= (() => {\n${code}\nreturn { ${members} };\n})()));`;
    },
  };
}
