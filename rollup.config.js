import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { tsImport } from 'tsx/esm/api';

const load = (name) => tsImport(`./tools/build/${name}.ts`, import.meta.url);
const { asciiOnly } = await load('ascii-only');
const { classicChunks } = await load('classic-chunks');
const { directImports } = await load('direct-imports');
const { emitFile } = await load('emit-file');
const { lazyTexts } = await load('lazy-texts');
const { leafletOnDemand } = await load('leaflet');
const { localPrivates } = await load('local-privates');
const { packs } = await load('packs');
const { plainDeclarations } = await load('plain-declarations');
const { saveModules } = await load('save-modules');
const { sharedChunks } = await load('shared-chunks');
const { shorterText } = await load('shorter-text');
const { shorthandExports } = await load('shorthand-exports');
const { smallName } = await load('small-name');
const { notices } = await load('notices');
const { slimLibraries } = await load('slim-libraries');

const strict = {
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

const script = (entry, output, ...plugins) => ({
  input: `packages/elements/dist/entries/script/${entry}.js`,
  preserveEntrySignatures: false,
  output: { dir: 'dist', ...output },
  plugins: [
    nodeResolve({ browser: true }),
    directImports(),
    slimLibraries(),
    leafletOnDemand(Boolean(output.inlineDynamicImports)),
    // Without that option, the space between two inline elements at a template's edge is lost.
    minifyLiterals({ options: { minifyOptions: { conservativeCollapse: true } } }),
    !output.inlineDynamicImports && plainDeclarations(),
    classicChunks(),
    localPrivates(),
    terser({
      ecma: 2022,
      compress: { passes: 3, unsafe: true, unsafe_arrows: true, keep_fargs: false },
      mangle: { nth_identifier: { get: smallName } },
      format: { comments: false },
    }),
    shorthandExports(),
    shorterText(),
    asciiOnly(),
    notices(),
    ...plugins,
  ],
  ...strict,
});

const app = (input, file) => ({
  input,
  output: { file, format: 'iife', inlineDynamicImports: true, name: 'icmElementsApp' },
  plugins: [nodeResolve({ browser: true }), terser({ ecma: 2022 }), asciiOnly(), notices()],
  ...strict,
});

const PARTS = {
  lazy: [
    script(
      'loader',
      { entryFileNames: 'icm-elements.js', manualChunks: sharedChunks(), onlyExplicitManualChunks: true },
      lazyTexts(),
      packs(),
      emitFile('packages/elements/src/entries/script/icm-elements.css'),
      emitFile('packages/elements/src/entries/script/handover.html'),
    ),
    app('packages/wordpress/dist/block.js', 'packages/wordpress/dist/bundle/block.js'),
  ],
  whole: [
    script('all', { entryFileNames: 'icm-elements.all.js', inlineDynamicImports: true }, saveModules()),
    app('packages/builder/dist/main.js', 'dist/builder/builder.js'),
  ],
};

// The build runs the two parts side by side.
export default ({ configPart }) => PARTS[configPart] ?? Object.values(PARTS).flat();
