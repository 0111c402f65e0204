import { serveStatic } from '@hono/node-server/serve-static';
import { attributeOf, mergeSettings, type SettingsInput } from '@icm-elements/core';
import { type Context, Hono } from 'hono';
import { replaceSkus } from './article-skus.js';
import { renderGallery } from './gallery.js';
import { createIslands } from './islands.js';
import { createLegacyStore } from './legacy.js';
import { escapeHtml, readPage } from './pages.js';

export interface DemoOptions {
  /** The script tag's settings, for a page opened at the given address. */
  settingsFor(page: URL): SettingsInput;
  /** Products to show in place of the article's own. */
  skus: string[];
  /** A real shop would take real orders, under the demo's invented terms. */
  isSandbox: boolean;
}

const FEATURES =
  'wishlists,compare,recently,rating,quickorder,saveLanguageSelection,tracking,contactUs,storeLocator,productNotifications,orderTemplates,quoting,costCenters';
const CHECKOUT = {
  checkout: 'inline',
  termsUrl: '/terms',
  privacyUrl: '/privacy',
  features: `${FEATURES},guestCheckout`,
};
const TACTON = { tactonKey: 'sandbox', tactonProducts: 'NO-PRICE=kitchen/pot' };
const PAGES = {
  '/': 'article',
  '/shop': 'shop',
  '/product/:sku': 'product',
  '/look': 'look',
  '/stores': 'stores',
  '/cart': 'cart',
  '/checkout': 'checkout',
  '/terms': 'terms',
  '/privacy': 'privacy',
  '/gallery': 'gallery',
  '/islands': 'islands',
  '/b2b': 'b2b',
  '/account': 'account',
  '/forgotPassword/updatePassword': 'password',
  '/gdpr-requests': 'data-request',
};

export function createDemoApp(options: DemoOptions): Hono {
  const app = new Hono();
  const settingsFor = ({ req }: Context): SettingsInput => options.settingsFor(new URL(req.url));
  for (const [path, name] of Object.entries(PAGES)) {
    app.get(path, async (context) => {
      const settings = mergeSettings(settingsFor(context), options.isSandbox ? CHECKOUT : {}, {
        productUrl: '/product/{sku}',
        features: FEATURES,
      });
      // Companies register in the portal, and private customers everywhere else.
      if (name === 'b2b') settings.features += ',businessCustomerRegistration';
      if (name === 'gallery' && options.isSandbox)
        Object.assign(settings, TACTON, {
          tactonUrl: `${settings.url}/tacton`,
          features: `${settings.features},tacton`,
        });
      const attributes = Object.entries(settings)
        .map(([key, value]) => `data-${attributeOf(key)}="${escapeHtml(value)}"`)
        .join(' ');
      const content = replaceSkus(
        (await readPage(name)).replace('<!-- gallery -->', renderGallery),
        options.skus,
        escapeHtml,
      );
      const layout = await readPage('layout');
      return context.html(layout.replace('data-settings', () => attributes).replace('<!-- page -->', () => content));
    });
  }
  app.get('/dist/builder/config.js', (context) => {
    const settings = JSON.stringify(mergeSettings(settingsFor(context)));
    return context.body(`window.icmElementsConfig = ${settings};`, 200, {
      'content-type': 'text/javascript; charset=utf-8',
    });
  });
  for (const path of ['/outbox', '/back-office'])
    app.get(path, (context) => context.redirect(settingsFor(context).url + path));
  app.route('/islands', createIslands());
  app.route('/legacy', createLegacyStore(settingsFor, options.skus));
  for (const library of ['jquery', 'bootstrap']) {
    app.use(
      `/vendor/${library}/dist/*`,
      serveStatic({ root: 'node_modules', rewriteRequestPath: (path) => path.slice('/vendor'.length) }),
    );
  }
  app.use('/js/*', serveStatic({ root: 'packages/isml/static' }));
  app.use('/dist/*', serveStatic({ root: '.' }));
  app.use(serveStatic({ root: 'demo/public' }));
  return app;
}
