import { readFile } from 'node:fs/promises';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { replaceSkus } from './article-skus.js';

export interface DemoOptions {
  /** The script tag's settings by attribute name, for a page opened under the given host name. */
  settingsFor(hostname: string): Record<string, string | undefined>;
  /** Products to show in place of the article's own. */
  skus: string[];
}

export const readArticle = (): Promise<string> => readFile('demo/public/index.html', 'utf8');

const escapeAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

export function createDemoApp(options: DemoOptions): Hono {
  const app = new Hono();
  app.on('GET', ['/', '/index.html'], async (context) => {
    const attributes = Object.entries(options.settingsFor(new URL(context.req.url).hostname))
      .flatMap(([name, value]) => (value ? `data-${name}="${escapeAttribute(value)}"` : []))
      .join(' ');
    const page = replaceSkus(await readArticle(), options.skus, escapeAttribute);
    return context.html(page.replace('data-settings', () => attributes));
  });
  app.use('/dist/*', serveStatic({ root: '.' }));
  app.use(serveStatic({ root: 'demo/public' }));
  return app;
}
