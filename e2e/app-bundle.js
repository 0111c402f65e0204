import { build } from 'esbuild';

/** An app's own build of the npm package, as its files by name. The entry is `app.js`. */
export async function bundleApp(contents, { change = (code) => code } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    entryNames: 'app',
    outdir: '/',
    format: 'esm',
    bundle: true,
    splitting: true,
    minify: true,
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [path.split(/[\\/]/).pop(), change(text)]));
}
