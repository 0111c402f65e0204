import { type Context, Hono } from 'hono';
import { getCookie } from 'hono/cookie';
import { LOCALES } from '../locales.js';
import { CURRENCIES } from '../money.js';
import type { World } from '../world.js';
import { cartPage } from './cart-page.js';
import { indexPage, productPage } from './catalogue-pages.js';
import type { Market } from './layout.js';
import { outboxPage } from './outbox-page.js';

const STARTER_STORE = '/INTERSHOP/web/WFS/:channel/:locale/:application/:currency';

const PWA_PARAMETERS = /;[^/]*$/;

/** The Starter Store names locale and currency in its path, and the PWA after it: `/basket;lang=de_DE;currency=EUR`. */
function marketOf({ req }: Context): Market {
  const given = new URLSearchParams(PWA_PARAMETERS.exec(new URL(req.url).pathname)?.[0].replaceAll(';', '&'));
  const [locale, currency] = [req.param('locale') ?? given.get('lang'), req.param('currency') ?? given.get('currency')];
  return {
    locale: LOCALES.find((each) => each === locale) ?? LOCALES[0],
    currency: CURRENCIES.find((each) => each === currency) ?? CURRENCIES[0],
  };
}

/** From the raw path, where a semicolon of the SKU's own is still encoded. */
function skuOf({ req }: Context): string | undefined {
  const parameters = PWA_PARAMETERS.exec(new URL(req.url).pathname)?.[0] ?? '';
  return req.param('sku')?.slice(0, -parameters.length || undefined) ?? req.query('SKU');
}

/** A few pages at the addresses of both storefronts. */
export function storefront(world: World): Hono {
  return new Hono()
    .get('/', (context) => context.html(indexPage(world, new URL(context.req.url).origin)))
    .get('/outbox', (context) => context.html(outboxPage(world), 200, { 'cache-control': 'no-store' }))
    .post('/outbox', async (context) => {
      const { login } = await context.req.parseBody();
      if (typeof login !== 'string' || !world.customers.has(login))
        return context.text('There is no such customer.', 400);
      world.accounts.mailDataRequest(login, world.switches.mailLinks);
      return context.redirect('/outbox', 303);
    })
    .on('GET', ['/basket', '/:page{basket;[^/]*}', `${STARTER_STORE}/ViewCart-View`], (context) => {
      const cookie = getCookie(context, 'apiToken') ?? getCookie(context, `apiToken-${world.channel}`);
      return context.html(cartPage(world, cookie, marketOf(context).locale), 200, { 'cache-control': 'no-store' });
    })
    .on('GET', ['/product/:sku', `${STARTER_STORE}/ViewProduct-Start`], (context) => {
      const product = world.catalogue.find(skuOf(context));
      return product ? context.html(productPage(world, product, marketOf(context))) : context.notFound();
    });
}
