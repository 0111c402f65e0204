import {
  BasketStore,
  findApiToken,
  formatMoney,
  memoryTokenStore,
  Session,
  type SettingsInput,
  Shop,
} from '@icm-elements/core';
import { Renderer } from '@icm-elements/server';
import { type Context, Hono } from 'hono';
import QuickLRU from 'quick-lru';
import { escapeHtml, readPage } from './pages.js';

const CHOICES = ['A-100', 'B-200', 'BEANS-250'];
const TILES = ['C-300', 'D-400', 'CUP-ESP', 'E-500'];
const DAY_MS = 24 * 60 * 60_000;

/**
 * Stands in for a Responsive Starter Store page, with its page cache.
 * @param standIns Products to show in place of the sandbox's.
 */
export function createLegacyStore(settingsFor: (context: Context) => SettingsInput, standIns: string[]): Hono {
  const app = new Hono();
  const pageCache = new QuickLRU<string, string>({ maxSize: 100, maxAge: DAY_MS });
  const renderers = new QuickLRU<string, Renderer>({ maxSize: 2 });
  const [choices, tiles] = standIns.length ? [standIns.slice(0, 3), standIns.slice(-4)] : [CHOICES, TILES];

  async function cached(context: Context, markup: string): Promise<Response> {
    const settings = { ...settingsFor(context), productUrl: '/product/{sku}' };
    const key = `${settings.url} ${context.req.path} ${context.req.query('SKU')}`;
    if (pageCache.has(key)) return context.html(pageCache.get(key)!);
    if (!renderers.has(settings.url!)) renderers.set(settings.url!, new Renderer({ ...settings, deadline: 5000 }));
    const { html, outcome } = await renderers.get(settings.url!)!.render(markup, { settings: { locale: 'en' } });
    if (outcome !== 'failed') pageCache.set(key, html);
    return context.html(html);
  }

  async function productBlock(sku = choices[0]!): Promise<string> {
    const options = choices.map((each) => `<option${each === sku ? ' selected' : ''}>${escapeHtml(each)}</option>`);
    return (await readPage('legacy-product'))
      .replace('<!-- options -->', () => options.join(''))
      .replaceAll('{sku}', () => escapeHtml(sku));
  }

  const tile = (sku: string): string => `<div class="col-xs-6 col-sm-3 tile">
    <icm-product-card sku="${escapeHtml(sku)}"></icm-product-card>
    <button type="button" class="btn btn-link btn-block" data-quick-view="${escapeHtml(sku)}">Quick view</button>
  </div>`;

  app.get('/', async (context) => {
    const block = await productBlock();
    const page = (await readPage('legacy'))
      .replace('<!-- RESTConfiguration -->', () => restConfiguration(settingsFor(context)))
      .replace('<!-- product -->', () => block)
      .replace('<!-- tiles -->', () => tiles.map(tile).join(''));
    return cached(context, page);
  });
  app.get('/ViewProduct-Block', async (context) => cached(context, await productBlock(context.req.query('SKU'))));
  app.get('/ViewProduct-QuickView', (context) =>
    cached(context, `<icm-product-detail sku="${escapeHtml(context.req.query('SKU') ?? '')}"></icm-product-detail>`),
  );
  app.get('/ViewMiniCart-Status', async (context) => {
    const text = await miniCart(new Shop(settingsFor(context)), context.req.header('cookie') ?? '');
    return context.html(escapeHtml(text), 200, { 'cache-control': 'no-store' });
  });
  app.post('/ViewCart-Dispatch', (context) => context.text('The store’s own form was submitted.'));
  return app;
}

function restConfiguration({ url, channel, application, currency }: SettingsInput): string {
  const json = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');
  const fields = { Domain: channel, URLIdentifier: application ?? '-', LocaleID: 'en_US', CurrencyCode: currency };
  return `<script>var RESTConfiguration = ${json(fields)}; RESTConfiguration.getRESTUrl = function () { return ${json(`${url}/INTERSHOP/rest/WFS/`)}; };</script>`;
}

/** The one part of the page that is not cached. The store finds the shopper's basket by the shared cookie. */
async function miniCart(shop: Shop, cookies: string): Promise<string> {
  const tokens = memoryTokenStore();
  const token = findApiToken(cookies, 'apiToken');
  if (token) tokens.write(token, 0);
  const store = new BasketStore(shop, new Session(shop, { tokens }));
  await store.refresh();
  const { count = 0, totals } = store.basket ?? {};
  return `Mini cart: ${count} ${count === 1 ? 'item' : 'items'}${count && totals?.total ? `, ${formatMoney(totals.total, shop.language)}` : ''}`;
}
