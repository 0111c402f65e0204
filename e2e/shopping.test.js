import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, linesIn, openSite, shows } from './helpers.js';

const BODY = `
<icm-basket-button></icm-basket-button>

<icm-product sku="A-100">
  <icm-product-image></icm-product-image>
  <h2><icm-product-name></icm-product-name></h2>
  <icm-product-price></icm-product-price>
  <icm-quantity></icm-quantity>
  <icm-add-to-cart></icm-add-to-cart>
</icm-product>

<p>Now only <icm-product-price sku="B-200"></icm-product-price>.</p>
<icm-product-card sku="C-300"></icm-product-card>`;

const PRICES = 'icm-product-price [part=price]';
const COUNT = 'icm-basket-count [part=count]';
const addButton = (page) => page.getByRole('button', { name: 'Add to cart' }).first();
const cartLines = (page) =>
  page.locator('[data-sku]').evaluateAll((lines) => lines.map(({ dataset }) => `${dataset.quantity} ${dataset.sku}`));

async function checkOut(page) {
  await page.getByRole('button', { name: /^Cart/ }).click();
  await page.getByRole('link', { name: 'Checkout' }).click();
  await page.waitForURL(/ViewCart-View|\/basket/);
}

for (const [name, file, switches, more = ''] of [
  ['ICM 12', 'icm-elements.js', {}],
  ['ICM 7.10', 'icm-elements.js', { generation: '7.10' }, 'data-features="legacyEncoding"'],
  [
    'the single file, a PWA and rotating tokens',
    'icm-elements.all.js',
    { rotateTokens: true, exposeHeaders: true },
    'data-storefront="pwa"',
  ],
]) {
  test(`one script tag from another origin: browse, add, reload, check out (${name})`, async (t) => {
    const markup = ({ cdn, settings }) => `<script defer src="${cdn}/${file}" ${settings} ${more}></script>${BODY}`;
    const { page, context, sandbox, problems } = await openSite(t, markup, { switches });

    await shows(page, PRICES, '$79.00', '$24.00', '$119.00');
    await shows(page, 'icm-product-name [part=name]', 'Gooseneck Kettle', 'Hand Grinder');
    assert.deepEqual(await context.storageState(), { cookies: [], origins: [] });
    assert.deepEqual(
      [...new Set(sandbox.requests.map(({ method }) => method))],
      ['GET'],
      'no preflight, token or basket',
    );
    const urls = sandbox.requests.map(({ url }) => url);
    assert.deepEqual(urls, [...new Set(urls)], 'nothing is requested twice');

    await page.getByRole('button', { name: 'Increase quantity' }).click();
    await addButton(page).dblclick({ delay: 60 });
    await page.getByRole('button', { name: 'Add to cart: Hand Grinder' }).click();
    await shows(page, COUNT, '3');

    await page.reload();
    await shows(page, COUNT, '3');
    await checkOut(page);
    assert.deepEqual(await cartLines(page), ['2 A-100', '1 C-300']);
    assert.deepEqual(linesIn(sandbox), [['2 A-100', '1 C-300']]);
    // The browser itself logs the 404 by which an older ICM shows that it lacks a resource.
    assert.deepEqual(
      problems.filter((line) => !(switches.generation && line.includes('404'))),
      [],
    );
  });
}

test('the cookie is written as the PWA writes it', async (t) => {
  const { page, context } = await openSite(t, ({ script }) => script + BODY, { switches: { tokenLifetime: 7200 } });
  await addButton(page).click();
  await shows(page, COUNT, '1');
  const [{ name, value, path, domain, sameSite, httpOnly, expires }] = await context.cookies();
  assert.deepEqual([name, path, domain, sameSite, httpOnly], ['apiToken', '/', '127.0.0.1', 'Strict', false]);
  assert.match(decodeURIComponent(value), /^\{"apiToken":".+","type":"user","isAnonymous":true,"creator":"pwa"\}$/);
  assert.equal(Math.round((expires - Date.now() / 1000) / 3600), 2);
});

test('with cookie-domain, the basket crosses from a blog to the shop on a sibling host', async (t) => {
  const markup = ({ cdn, sandbox }) =>
    `<script defer src="${cdn}/icm-elements.js" data-url="http://shop.acme.test:${sandbox.port}"
      data-channel="${sandbox.channel}" data-cookie-domain="acme.test"></script>${BODY}`;
  const { page } = await openSite(t, markup, { host: 'blog.acme.test', switches: { corsOrigins: '*' } });
  await addButton(page).click();
  await shows(page, COUNT, '1');
  await checkOut(page);
  assert.deepEqual(await cartLines(page), ['1 A-100']);
});

test('a second tab adds to the same basket', async (t) => {
  const { page, context, sandbox, url } = await openSite(t, ({ script }) => script + BODY);
  const second = await context.newPage();
  await second.goto(url);
  await addButton(page).click();
  await shows(page, COUNT, '1');
  await addButton(second).click();
  await shows(second, COUNT, '2');
  assert.deepEqual(linesIn(sandbox), [['2 A-100']]);
});

test('where the browser refuses the cookie, the page still shops and the author hears why', async (t) => {
  const { page, problems } = await openSite(
    t,
    ({ script }) => script.replace('defer', 'defer data-cookie-domain="else.test"') + BODY,
  );
  await addButton(page).click();
  await shows(page, COUNT, '1');
  assert.equal(problems.length, 1);
  assert.match(problems[0], /refused the apiToken cookie/);
});

test('an origin that ICM’s CORS settings lack gets one line from us', async (t) => {
  const { page, problems } = await openSite(t, ({ script }) => script + BODY, {
    switches: { corsOrigins: 'https://else.test' },
  });
  await page.getByText('This product could not be loaded.').waitFor();
  await eventually(async () => assert.equal(await page.getByText('Price unavailable').count(), 2));
  const ours = problems.filter((line) => /^\[icm-elements\]|^Uncaught/.test(line));
  assert.equal(ours.length, 1);
  assert.match(ours[0], /Cannot reach ICM at .* CORS/);
});
