// What a shopper waits for, in sequential round trips across origins, with preflights and script files.
import { startSandbox } from '@icm-elements/sandbox';
import { fillGuestAddress } from '../e2e/fixtures/guest-address.js';
import { Gate } from './gate.js';
import { launch, withNewPage } from './runs.js';
import { gridOf, kitHead, pageOf, serveSite, TILES } from './shop-page.js';

async function openShop(page) {
  const [gate, sandbox, files] = [new Gate(), await startSandbox({ products: 8 }), await serveSite({})];
  const [icm, cdn] = [await gate.before(sandbox.url), await gate.before(files.url, { 'cache-control': 'max-age=600' })];
  const head = kitHead(icm, 'data-checkout="inline" data-features="guestCheckout"').replaceAll('/kit/', `${cdn}/kit/`);
  const withCount = (body) => pageOf(head, `<header>Cart <icm-basket-count></icm-basket-count></header>${body}`);
  const site = await serveSite({
    ...Object.fromEntries(
      Object.entries(TILES).map(([name, tile]) => [`/${name}`, withCount(gridOf(name === 'card' ? 8 : 2, tile))]),
    ),
    '/next': withCount(TILES.buy(3)),
    '/drawer': pageOf(head, '<icm-basket-button></icm-basket-button>'),
  });
  const shows = (selector, text) => () => page.locator(selector, { hasText: text }).first().isVisible();
  return {
    shows,
    open: (path) => page.goto(site.url + path, { waitUntil: 'commit' }),
    count: (act, isDone) => gate.count(page, act, isDone),
    close: () => (gate.close(), site.close(), files.close(), sandbox.close()),
  };
}

/** With no hover before it, which would give the press a head start. */
const press = (locator) => () => locator.evaluate((control) => control.click());

/** Each takes a first visit's page, and resolves to its counts by name. */
const JOURNEYS = {
  async name(page, { open, count, shows }) {
    return { 'first product name': await count(() => open('/card'), shows('span[part=name]')) };
  },

  async add(page, { open, count, shows }) {
    const buttons = page.locator('icm-add-to-cart button:enabled');
    const added = () => page.waitForFunction(() => !document.querySelector('icm-add-to-cart:state(adding)'));
    await open('/buy');
    await buttons.nth(1).waitFor();
    const first = await count(press(buttons.nth(0)), shows('[part=count]', '1'));
    await added();
    const later = await count(press(buttons.nth(1)), shows('[part=count]', '2'));
    await added();
    const next = await count(() => open('/next'), shows('[part=count]', '2'));
    return { 'first add, to the count': first, 'later add': later, 'count on the next page': next };
  },

  async customer(page, { open, count, shows }) {
    await open('/buy');
    await page.waitForFunction(() => window.icmElements);
    await page.evaluate(() => window.icmElements.signIn({ login: 'business@example.com', password: 'sandbox' }));
    await page.locator('span[part=price]').first().waitFor();
    return { 'customer’s price on a later page': await count(() => open('/next'), shows('span[part=price]')) };
  },

  async checkout(page, { open, count, shows }) {
    await open('/drawer');
    await page.waitForFunction(() => window.icmElements);
    await page.evaluate(() => window.icmElements.basket.add('GEN-1'));
    await page.getByRole('button', { name: 'Cart 1' }).click();
    await page.getByRole('link', { name: /^Product/ }).waitFor();
    const toForm = await count(
      press(page.getByRole('button', { name: 'Checkout' })),
      shows('select[autocomplete=address-level1]'),
    );
    const toMethods = await count(
      () => fillGuestAddress(page),
      () => page.getByLabel('Express delivery').isVisible(),
    );
    await page.locator('[part~=terms]').check();
    await page.waitForTimeout(500);
    const toReceipt = await count(press(page.locator('[part~=place-order]')), shows('[part~=order-number]'));
    return {
      'checkout: drawer to form': toForm,
      'checkout: address to methods': toMethods,
      'checkout: press to receipt': toReceipt,
    };
  },
};

export async function countJourney(name, page) {
  const shop = await openShop(page);
  return JOURNEYS[name](page, shop).finally(shop.close);
}

/** @param name One of `TILES`. */
export async function roundTripsToPrice(page, name) {
  const { open, count, shows, close } = await openShop(page);
  return count(() => open(`/${name}`), shows('span[part=price]')).finally(close);
}

export async function run() {
  const browser = await launch();
  const counts = {};
  for (const name of Object.keys(JOURNEYS))
    Object.assign(counts, await withNewPage(browser, (page) => countJourney(name, page)));
  await browser.close();
  console.table(counts);
}
