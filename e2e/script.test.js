import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { eventually, linesIn, openSite, shows } from './helpers.js';

const PRICE = '<icm-product-price sku="A-100"></icm-product-price>';
const PRICES = 'icm-product-price [part=price]';
const definedTags = (page, ...tags) => page.evaluate((names) => names.filter((name) => customElements.get(name)), tags);

const hasLoaded = (cdn, text) =>
  cdn.paths.some((path) => readFileSync(path.replace('/kit/v1', 'dist'), 'utf8').includes(text));

function gate() {
  const held = {};
  held.opened = new Promise((open) => (held.open = open));
  return held;
}

test('it brings only what the page uses, also for elements added later or in a shadow root', async (t) => {
  const { page, cdn, problems } = await openSite(t, ({ script }) => script + PRICE);
  await shows(page, PRICES, '$79.00');
  assert.deepEqual(await definedTags(page, 'icm-add-to-cart', 'icm-basket', 'icm-product-card'), []);
  assert.deepEqual(
    [hasLoaded(cdn, 'productprices'), hasLoaded(cdn, 'lineItems'), hasLoaded(cdn, 'spinbutton')],
    [true, false, false],
  );

  await page.evaluate(() => {
    const host = document.body.appendChild(document.createElement('div'));
    host.attachShadow({ mode: 'open' }).innerHTML = '<icm-product-card sku="D-400"></icm-product-card>';
  });
  await shows(page, PRICES, '$79.00', '$36.00');
  assert.deepEqual(cdn.paths, [...new Set(cdn.paths)]);
  assert.deepEqual(problems, []);
});

test('each element works as the only one on its page', async (t) => {
  const tags = [...readFileSync('docs/reference/elements.md', 'utf8').matchAll(/^## (icm-.+)$/gm)].map(
    ([, tag]) => tag,
  );
  const features = 'compare,wishlists,quickorder,recently,productNotifications,orderTemplates,quoting,costCenters';
  const { page, problems } = await openSite(t, ({ script, sandbox }) =>
    script.replace(
      'defer',
      `defer data-features="${features},contactUs,storeLocator,tacton" data-tacton-url="${sandbox.url}/tacton" data-tacton-products="A-100=kitchen/pot"`,
    ),
  );
  assert.ok(tags.length > 25);
  for (const tag of tags) {
    await page.waitForLoadState();
    await page.evaluate((name) => (document.body.innerHTML = `<${name} sku="A-100" field="sku"></${name}>`), tag);
    await page.waitForFunction(() => document.body.firstChild.hasUpdated);
    await page.reload();
  }
  assert.deepEqual(
    problems.filter((line) => !/Cannot reach|hand-over link|needs for=/.test(line)),
    [],
  );
});

test('the sanitiser and a language load only for a page that needs them', async (t) => {
  const markup = ({ script }) => `${script}<icm-product-description sku="MUG" long></icm-product-description>`;
  const { page, cdn } = await openSite(t, markup);
  await page.getByText('Each is dipped').waitFor();
  assert.deepEqual([hasLoaded(cdn, 'uponSanitizeElement'), hasLoaded(cdn, 'Warenkorb')], [false, false]);
  await page.evaluate(() => {
    window.icmElements.configure({ locale: 'de_DE' });
    document.body.innerHTML += '<icm-product-detail sku="A-100"></icm-product-detail>';
  });
  await shows(page, 'strong', 'so ruhig wie der erste');
  await page.getByText('In den Warenkorb').waitFor();
  assert.deepEqual(
    [hasLoaded(cdn, 'uponSanitizeElement'), hasLoaded(cdn, 'Warenkorb'), hasLoaded(cdn, 'panier')],
    [true, true, false],
  );
});

test('the basket button brings the basket’s code only when it is wanted, and says so if it cannot', async (t) => {
  const markup = ({ script }) => `${script}<icm-shop locale="de_DE"><icm-basket-button></icm-basket-button></icm-shop>`;
  const { page, cdn, problems } = await openSite(t, markup);
  const opener = page.getByRole('button', { name: 'Warenkorb 0' });
  await opener.waitFor();
  await page.waitForLoadState('networkidle');
  assert.equal(hasLoaded(cdn, 'lineItems'), false);

  await page.route('**/chunks/*', (route) => route.abort());
  await opener.click();
  await page.getByRole('alert').waitFor();
  assert.match(problems.join(), /Could not load the basket's code/);
  await page.unroute('**/chunks/*');
  await page.keyboard.press('Escape');
  await opener.click();
  await page.getByRole('dialog').getByText('Ihr Warenkorb ist leer').waitFor();
  assert.equal(await page.getByRole('alert').count(), 0);
});

test('a registration whose code does not load is not called a failed sign-in', async (t) => {
  const { page } = await openSite(t, ({ script }) => `${script}<icm-login></icm-login>`);
  const link = page.getByRole('button', { name: 'Create an account' });
  await link.waitFor();
  await page.route('**/chunks/*', (route) => route.abort());
  await link.click();
  await page.getByRole('alert').getByText('An account cannot be created here right now.').waitFor();
});

test('a page without elements costs one file and no call to ICM', async (t) => {
  const { page, cdn, sandbox } = await openSite(t, ({ script }) => `${script}<p>Nothing for sale.</p>`);
  await page.waitForLoadState('networkidle');
  assert.deepEqual([cdn.paths.length, sandbox.requests], [1, []]);
});

test('prices are requested while the chunks are still on their way', async (t) => {
  const chunks = gate();
  const markup = ({ script }) =>
    `${script}<icm-shop currency="EUR"><icm-product sku="D-400"><icm-product-price></icm-product-price></icm-product>${PRICE}</icm-shop>`;
  const { page, sandbox } = await openSite(t, markup, {
    cdn: { hold: (path) => path.includes('/chunks/') && chunks.opened },
  });
  await eventually(() =>
    assert.deepEqual(
      sandbox.requests.map(({ resource }) => resource),
      ['configurations', 'productprices'],
    ),
  );
  chunks.open();
  await shows(page, PRICES, '€34.00', '€74.00');
  assert.equal(sandbox.requests.length, 2);
});

test('it works without defer, before the markup and the settings exist', async (t) => {
  const markup = ({ cdn, sandbox }) => `<script src="${cdn}/icm-elements.js"></script>
    <script>window.icmElementsConfig = { url: '${sandbox.url}', channel: '${sandbox.channel}' }</script>${PRICE}`;
  const { page, problems } = await openSite(t, markup);
  await shows(page, PRICES, '$79.00');
  assert.deepEqual(problems, []);
});

test('a copy of the script finds its chunks through data-deploy-url, and says so when it cannot', async (t) => {
  const inlined = (attributes) =>
    `<script ${attributes}>${readFileSync('dist/icm-elements.js')}</script><icm-product-card sku="A-100"></icm-product-card>`;
  const found = await openSite(t, ({ cdn, settings }) => inlined(`${settings} data-deploy-url="${cdn}"`));
  await shows(found.page, PRICES, '$79.00');
  const lost = await openSite(t, ({ cdn, settings }) => inlined(`${settings} data-deploy-url="${cdn}/wrong"`));
  await eventually(() => assert.match(lost.problems.join(), /Could not load .*\/wrong\/chunks\/.*data-deploy-url/));
  assert.doesNotMatch(lost.problems.join(), /Uncaught/);
});

test('loaded twice, beside an AMD define and in a form, one click adds once', async (t) => {
  const markup = ({
    script,
  }) => `<script>window.define = Object.assign(() => { throw new Error('AMD') }, { amd: {} })</script>
    ${script}${script}${script.replace('.js', '.all.js')}
    <form action="/submitted"><icm-add-to-cart sku="A-100"></icm-add-to-cart></form><icm-basket-count></icm-basket-count>`;
  const { page, sandbox, problems, url } = await openSite(t, markup);
  await page.getByRole('button').click();
  await shows(page, '[part=count]', '1');
  assert.deepEqual([linesIn(sandbox), problems, page.url()], [[['1 A-100']], [], url]);
});

for (const [name, attribute, policies, cdn] of [
  ['its own policy', '', 'lit-html dompurify icm-elements'],
  ['crossorigin', 'crossorigin', 'lit-html dompurify', { headers: { 'access-control-allow-origin': '*' } }],
]) {
  test(`it breaks no rule of a strict CSP with Trusted Types (${name})`, async (t) => {
    const policy = `script-src 'nonce-abc'; style-src 'none'; require-trusted-types-for 'script'; trusted-types ${policies}`;
    const markup = ({ script }) =>
      `${script.replace('defer', `defer nonce="abc" ${attribute}`)}<icm-product-detail sku="A-100" with-schema></icm-product-detail><icm-product-variations sku="MUG"></icm-product-variations>`;
    const { page, problems } = await openSite(t, markup, { cdn, headers: { 'content-security-policy': policy } });
    await shows(page, PRICES, '$79.00');
    await shows(page, 'strong', 'as calmly as the first');
    await page.getByRole('radio', { name: 'Clay' }).waitFor();
    assert.equal(JSON.parse(await page.locator('script[type$=json]').textContent()).sku, 'A-100');
    assert.deepEqual(problems, []);
  });
}

test('every file is ASCII, so texts are right on a windows-1252 page', async (t) => {
  for (const file of readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.js'))) {
    assert.ok(
      readFileSync(`dist/${file}`).every((byte) => byte < 128),
      file,
    );
  }
  const markup = ({ script }) =>
    `${script}<icm-shop locale="fr_FR" currency="EUR"><icm-product-card sku="E-500"></icm-product-card></icm-shop>`;
  const { page } = await openSite(t, markup, { charset: 'windows-1252' });
  await shows(page, 'icm-add-to-cart [part=label]', 'Épuisé');
  await shows(page, PRICES, '54,00 €');
});

test('with the stylesheet, nothing moves when the script arrives', async (t) => {
  const script = gate();
  const blocks = [
    '<icm-basket-button></icm-basket-button>',
    '<icm-product-image sku="A-100"></icm-product-image>',
    '<icm-product sku="A-100"><icm-product-price></icm-product-price> <icm-quantity></icm-quantity> <icm-add-to-cart></icm-add-to-cart></icm-product>',
    '<icm-product-card sku="C-300"></icm-product-card>',
    '<icm-basket></icm-basket>',
    '<icm-checkout-button></icm-checkout-button>',
  ];
  const markup = ({ script: tag, cdn }) =>
    `<link rel="stylesheet" href="${cdn}/icm-elements.css">${tag}<body style="font:16px/1.4 sans-serif">${blocks.map((block) => `<section>${block}</section>`).join('')}`;
  const { page } = await openSite(t, markup, { cdn: { hold: (path) => path.endsWith('.js') && script.opened } });
  const heights = () =>
    page.locator('section').evaluateAll((sections) => sections.map(({ offsetHeight }) => offsetHeight));
  await eventually(async () => assert.equal((await heights())[1], 352));
  const before = await heights();
  script.open();
  await page.getByText('Hand Grinder').waitFor();
  await page.getByText('Your cart is empty').waitFor();
  await shows(page, PRICES, '$79.00', '$119.00');
  const after = await heights();
  assert.ok(
    after.every((height, index) => Math.abs(height - before[index]) <= 1),
    `${before} became ${after}`,
  );
});
