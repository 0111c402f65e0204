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

const PAGES = { '/': 'article', '/shop': 'shop', '/product/:sku': 'product', '/look': 'look', '/cart': 'cart' };

export const readPage = (name: string): Promise<string> => readFile(`demo/pages/${name}.html`, 'utf8');

const escapeAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

export function createDemoApp(options: DemoOptions): Hono {
  const app = new Hono();
  for (const [path, name] of Object.entries(PAGES)) {
    app.get(path, async (context) => {
      const settings = options.settingsFor(new URL(context.req.url).hostname);
      const attributes = Object.entries({ ...settings, 'product-url': settings['product-url'] ?? '/product/{sku}' })
        .flatMap(([key, value]) => (value ? `data-${key}="${escapeAttribute(value)}"` : []))
        .join(' ');
      const content = replaceSkus(await readPage(name), options.skus, escapeAttribute);
      const layout = await readPage('layout');
      return context.html(layout.replace('data-settings', () => attributes).replace('<!-- page -->', () => content));
    });
  }
  app.use('/dist/*', serveStatic({ root: '.' }));
  app.use(serveStatic({ root: 'demo/public' }));
  return app;
}
