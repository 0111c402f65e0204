import { build } from 'esbuild';
import { Hono } from 'hono';

const ENTRIES = { react: 'demo/islands/react.tsx', vue: 'demo/islands/vue.ts' };

/** Each island is built alone, as its team would, and so holds a copy of the kit. */
async function buildIsland(entry: string): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    entryPoints: { main: entry },
    outdir: '/',
    format: 'esm',
    bundle: true,
    splitting: true,
    minify: true,
    write: false,
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return new Map(outputFiles.map(({ path, text }) => [path.split(/[\\/]/).at(-1)!, text]));
}

/** Serves the islands' bundles, each built on its first request. */
export function createIslands(): Hono {
  const app = new Hono();
  for (const [name, entry] of Object.entries(ENTRIES)) {
    let files: Promise<Map<string, string>> | undefined;
    app.get(`/${name}/:file`, async (context) => {
      const code = (await (files ??= buildIsland(entry))).get(context.req.param('file'));
      return code === undefined
        ? context.notFound()
        : context.body(code, 200, { 'content-type': 'text/javascript; charset=utf-8' });
    });
  }
  return app;
}
