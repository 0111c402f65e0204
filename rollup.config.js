import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { tsImport } from 'tsx/esm/api';

const { classicChunks } = await tsImport('./tools/build/classic-chunks.ts', import.meta.url);
const { emitFile } = await tsImport('./tools/build/emit-file.ts', import.meta.url);

const NOTICE = '/*! ICM Elements (MIT). Includes Lit (BSD-3-Clause, Google LLC) and quick-lru (MIT, Sindre Sorhus). */';

const script = (entry, fileName, ...plugins) => ({
  input: `packages/elements/dist/script/${entry}.js`,
  preserveEntrySignatures: false,
  // Small shared modules cost less as part of another file than as a request of their own.
  treeshake: { manualPureFunctions: ['css', 'html', 'directive'] },
  output: { dir: 'dist', entryFileNames: fileName, experimentalMinChunkSize: 2500 },
  plugins: [
    nodeResolve({ browser: true }),
    minifyLiterals(),
    classicChunks(),
    // ASCII only: browsers decode a classic script in the page's charset.
    terser({ ecma: 2022, compress: { passes: 2 }, format: { ascii_only: true, comments: false } }),
    { name: 'notice', renderChunk: (code, { isEntry }) => (isEntry ? `${NOTICE}\n;${code}\n` : null) },
    ...plugins,
  ],
  onwarn(warning) {
    throw new Error(warning.message);
  },
});

export default [
  script('loader', 'icm-elements.js', emitFile('packages/elements/src/script/icm-elements.css')),
  script('all', 'icm-elements.all.js'),
];
