// Scripts from `icm-elements build`, each the only file on its server.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Renderer } from '@icm-elements/server';
import { BIN } from '../packages/cli/test/helpers.js';
import { fillGuestAddress } from './fixtures/guest-address.js';
import { eventually, linesIn, openSite, pageReads, serve, shows } from './helpers.js';

const BUY = `<icm-basket-button></icm-basket-button>
  <icm-product sku="A-100"><icm-product-price></icm-product-price><icm-add-to-cart></icm-add-to-cart></icm-product>`;
const PRICE = 'icm-product span[part=price]';

function build(...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'icm-elements-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  execFileSync(process.execPath, [BIN, 'build', ...flags, '--out', join(folder, 'icm-elements.js')]);
  return { folder };
}

const german = build('--elements', 'product-price,add-to-cart,icm-basket-button,store-locator', '--languages', 'en,de');
const withCheckout = build('--elements', 'product-description,basket-button,checkout');
const withMapsAndDebug = build('--elements', 'store-locator,product-price', '--with', 'maps,debug');

/** Without the browser's own lines for a basket that is gone, or not there yet. */
const ours = (problems) => problems.filter((line) => !line.includes('404'));

const withSettings = (script, settings) => script.replace('defer', `defer ${settings}`);

test('a shopper buys in German, under a strict policy, beside AMD and a second copy', async (t) => {
  const markup = ({
    script,
  }) => `<script nonce="host">define = Object.assign(() => console.error('AMD'), { amd: {} })</script>
    ${withSettings(script, 'data-locale="de_DE" data-currency="EUR"').repeat(2)}${BUY}
    <p data-icm="product-price" data-sku="B-200"></p>`;
  const policy =
    "script-src 'nonce-host' http://127.0.0.1:*; style-src 'none'; require-trusted-types-for 'script'; trusted-types lit-html";
  const { page, sandbox, cdn, problems } = await openSite(t, markup, {
    cdn: german,
    headers: { 'content-security-policy': policy },
    charset: 'windows-1252',
  });
  await pageReads(page, /\d,\d\d € .*In den Warenkorb.* \d+,\d\d €/);
  await page.getByRole('button', { name: /^In den Warenkorb/ }).click();
  await page.getByRole('button', { name: /^Warenkorb 1/ }).click();
  await page.getByRole('link', { name: 'Zur Kasse' }).waitFor();
  assert.deepEqual(
    [linesIn(sandbox), [...new Set(cdn.paths)], problems],
    [[['1 A-100']], ['/kit/v1/icm-elements.js'], []],
  );
});

test('a script with the checkout takes an order', async (t) => {
  const markup = ({
    script,
  }) => `${withSettings(script, 'data-checkout="inline" data-features="guestCheckout" data-terms-url="/terms"')}
    <icm-basket-button></icm-basket-button><icm-product-description sku="A-100" long></icm-product-description>
    <script>addEventListener('icm-ready', () => icmElements.basket.add('A-100'))</script>`;
  const { page, sandbox, cdn, problems } = await openSite(t, markup, { cdn: withCheckout });
  await page.locator('icm-product-description .rich > *').first().waitFor();
  await page.getByRole('button', { name: /^Cart 1/ }).click();
  await page.getByRole('button', { name: 'Checkout' }).click();
  await fillGuestAddress(page);
  await page.getByLabel('Express delivery').waitFor();
  await page.locator('[part~=terms]').check();
  await page.locator('[part~=place-order]').click();
  await page.locator('[part~=order-number]').waitFor();
  await shows(page, '[part~=order-number]', ...sandbox.orders().map(({ documentNumber }) => documentNumber));
  assert.deepEqual([cdn.paths.length, ours(problems)], [1, []]);
});

test('a script with maps and debug draws the shop’s tiles, and shows an author’s fault', async (t) => {
  const tile = '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>';
  const tiles = await serve(t, () => [tile, { 'content-type': 'image/svg+xml' }]);
  const settings = `data-features="storeLocator,maps" data-map-tile-url="${tiles.url}/{z}/{x}/{y}.svg"`;
  const markup = ({ script }) =>
    `${withSettings(script, settings)}<icm-store-locator></icm-store-locator><icm-product-price></icm-product-price>`;
  const { page, url, cdn, problems } = await openSite(t, markup, { cdn: withMapsAndDebug });
  await page.locator('.leaflet-tile-loaded').first().waitFor();
  await page.locator('.pin').first().waitFor();
  assert.match(tiles.paths[0], /^\/\d+\/\d+\/\d+\.svg$/);

  await page.goto(`${url}?icm-debug`);
  await page.getByText('ICM Elements: 1 to fix').waitFor();
  assert.deepEqual(
    [[...new Set(cdn.paths)], problems.filter((line) => !line.includes('<icm-product-price>'))],
    [['/kit/v1/icm-elements.js'], []],
  );
});

test('what was left out falls back, with one line each', async (t) => {
  const settings = `data-locale="fr_FR" data-currency="EUR" data-checkout="inline" data-handover-url="/handover.html"
    data-features="storeLocator,maps" data-map-tile-url="/tiles/{z}/{x}/{y}.png"`;
  const markup = ({ script }) => `${withSettings(script, settings)}${BUY}<icm-store-locator></icm-store-locator>
    ${'<icm-product-name sku="A-100">A kettle</icm-product-name>'.repeat(2)}`;
  const { page, problems } = await openSite(t, markup, { cdn: german });
  await page.locator('icm-store-locator [part~=submit]').click();
  await page.locator('icm-store-locator [part=name]').first().waitFor();
  await page.getByRole('button', { name: /^Add to cart/ }).click();
  await page.getByRole('button', { name: /^Cart 1/ }).click();
  assert.match(await page.getByRole('link', { name: 'Checkout' }).getAttribute('href'), /\/handover\.html/);
  await eventually(() =>
    assert.deepEqual(problems.map((line) => /"(--.*?)" to icm-elements build/.exec(line)?.[1] ?? line).sort(), [
      '--elements checkout',
      '--elements product-name',
      '--languages fr',
      '--with maps',
    ]),
  );
  assert.equal(await page.locator('[part=map]').count(), 0);
});

test('server-rendered HTML is taken over for a customer of the shared cookie, also without their provider', async (t) => {
  async function markup({ script, sandbox: { url, channel } }) {
    const { html } = await new Renderer({ url, channel, deadline: 20_000 }).render(BUY);
    return withSettings(script, 'data-identity-provider="oidc"') + html;
  }
  const { page, context, sandbox, problems } = await openSite(t, markup, { cdn: german });
  await shows(page, PRICE, '$79.00');
  await eventually(() => assert.match(problems.splice(0).join('\n'), /^[^\n]*Add "--with oidc"[^\n]*$/));

  const cookie = { apiToken: sandbox.tokenFor('private@example.com'), type: 'user', isAnonymous: false };
  await context.addCookies([{ name: 'apiToken', value: encodeURIComponent(JSON.stringify(cookie)), url: sandbox.url }]);
  await page.reload();
  await shows(page, PRICE, '$71.10');
  await page.getByRole('button', { name: /^Add to cart/ }).click();
  await page.getByRole('button', { name: /^Cart 1/ }).waitFor();
  assert.equal(ours(problems).length, 1, problems.join('\n'));
});
