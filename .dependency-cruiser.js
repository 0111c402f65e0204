const SOURCE = '^packages/elements/src';

/** From the top down. Each may import only those after it. */
const LAYERS = ['entries', 'components', 'ui', 'base', 'runtime'];

/** What each package may import of the others. */
const PACKAGES = {
  core: [],
  sandbox: [],
  elements: ['core'],
  builder: ['core'],
  wordpress: ['core'],
  server: ['core', 'elements'],
  cli: ['core', 'sandbox', 'server'],
};

const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circle', 'Lazy imports and imports of types count too.', {}, { circular: true }),
    rule('no-unresolved', 'An import that leads nowhere would hide a circle.', {}, { couldNotResolve: true }),
    rule(
      'only-layers',
      `The source holds ${LAYERS.join(', ')}.`,
      { path: SOURCE, pathNot: `${SOURCE}/(${LAYERS.join('|')})/` },
      {},
    ),
    ...LAYERS.slice(1).map((layer, index) =>
      rule(
        `${layer}-imports-downward`,
        `Imports point down the list ${LAYERS.join(', ')}.`,
        { path: `${SOURCE}/${layer}/` },
        { path: `${SOURCE}/(${LAYERS.slice(0, index + 1).join('|')})/` },
      ),
    ),
    ...Object.entries(PACKAGES).map(([name, allowed]) =>
      rule(
        `${name}-imports-downward`,
        `${name} may import ${allowed.join(', ') || 'no other package'}.`,
        { path: `^packages/${name}/` },
        { path: '^packages/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
      ),
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules|/dist/' },
    exclude: { path: '\\.test\\.js$' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'types', 'default'] },
  },
};
