// Hosts that listen, link, frame and leave.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, linesIn, openSite, serve, serveLibraries, shows } from './helpers.js';

const COUNT = '[part=count]';
const openPage = (t, body, options) => openSite(t, ({ script }) => script + body, options);

test('a host’s shortcuts leave our fields alone, and still work outside them', async (t) => {
  const libraries = await serveLibraries(t);
  const { page } = await openPage(
    t,
    `<icm-search></icm-search><icm-quantity sku="A-100"></icm-quantity><icm-login></icm-login><h1>Shop</h1>
    <script src="${libraries}/mousetrap/mousetrap.js"></script><script>window.heard = [];
      Mousetrap.bind(['s', 'space'], (event) => (heard.push(event.key), false));
      const onKey = (event) => /^([/]|1|Backspace|ArrowUp)$/.test(event.key) && event.target.localName !== 'input' && (heard.push(event.key), event.preventDefault());
      document.addEventListener('keydown', (event) => event.key !== 'ArrowUp' && onKey(event), true);
      document.addEventListener('keydown', onKey);</script>`,
  );
  for (const field of [page.getByRole('combobox'), page.getByLabel('Password')]) {
    await field.pressSequentially('s /1x');
    await page.keyboard.press('Backspace');
    assert.equal(await field.inputValue(), 's /1');
  }
  await page.getByRole('spinbutton').fill('');
  await page.getByRole('spinbutton').pressSequentially('11');
  await page.keyboard.press('ArrowUp');
  assert.equal(await page.getByRole('spinbutton').inputValue(), '12');
  await page.getByRole('heading').click();
  await page.keyboard.press('s');
  assert.deepEqual(await page.evaluate(() => window.heard), ['s']);
});

for (const teaser of ['a href="/story"', 'div onclick="location = \'/story\'"']) {
  test(`inside <${teaser}>, controls act alone and the rest is the link`, async (t) => {
    const { page, sandbox, url } = await openPage(
      t,
      `<${teaser}><icm-product sku="MUG"><icm-product-name></icm-product-name><icm-product-variations></icm-product-variations>
      <icm-quantity></icm-quantity><icm-add-to-cart></icm-add-to-cart></icm-product></${teaser.split(' ')[0]}>`,
    );
    await page.locator('icm-product-variations label').first().click();
    await page.getByRole('spinbutton').click();
    await page.getByRole('button', { name: /^Increase/ }).click();
    await page.getByRole('button', { name: /^Add to cart/ }).click();
    await eventually(() => assert.match(linesIn(sandbox).join(), /^2 MUG/));
    assert.equal(page.url(), url);
    await page.locator('span[part=name]').click();
    await page.waitForURL(/story/);
  });
}

async function openFramed(t, flags) {
  const body =
    '<icm-product-card sku="A-100"></icm-product-card><icm-basket-button with-promo-code></icm-basket-button>';
  const site = await openPage(t, body, {
    switches: { corsOrigins: '*' },
    cdn: { headers: { 'access-control-allow-origin': '*' } },
  });
  const builder = await serve(t, () => [
    `<iframe sandbox="allow-scripts ${flags}" src="${site.url}" width="900" height="700"></iframe>`,
  ]);
  await site.page.goto(builder.url);
  const frame = site.page.frameLocator('iframe');
  await frame.getByRole('button', { name: /^Add to cart/ }).click();
  await shows(frame, COUNT, '1');
  const checkOut = async () => {
    if (!(await frame.locator('dialog[open]').count())) await frame.getByRole('button', { name: /^Cart/ }).click();
    await frame.getByRole('link', { name: 'Checkout' }).click();
  };
  return { ...site, frame, checkOut };
}

test('from a frame, a code is applied without allow-forms, and checkout takes the whole window', async (t) => {
  const { page, frame, sandbox, checkOut } = await openFramed(
    t,
    'allow-same-origin allow-top-navigation-by-user-activation',
  );
  await frame.getByRole('button', { name: /^Cart/ }).click();
  await frame.locator('icm-promo-code input').fill('SAVE5');
  await page.keyboard.press('Enter');
  await eventually(() => assert.deepEqual(sandbox.baskets()[0].codes, ['SAVE5']));
  await checkOut();
  await page.waitForURL(/ViewCart-View/);
  await page.getByText('Gooseneck Kettle').waitFor();
});

test('a frame that may only open windows opens the product and the checkout in one', async (t) => {
  const { context, frame, checkOut } = await openFramed(
    t,
    'allow-same-origin allow-popups allow-popups-to-escape-sandbox',
  );
  for (const [act, address] of [
    [() => frame.getByRole('link', { name: 'Gooseneck Kettle' }).click(), /ViewProduct-Start/],
    [checkOut, /ViewCart-View/],
  ]) {
    const [tab] = await Promise.all([context.waitForEvent('page'), act()]);
    await tab.waitForURL(address);
  }
});

for (const [flags, advice] of [
  ['allow-same-origin', /Add allow-top-navigation-by-user-activation/],
  ['allow-popups allow-top-navigation', /empty cart. Set handover-url/],
]) {
  test(`a frame with only ${flags} says why checkout cannot open`, async (t) => {
    const { frame, checkOut, problems } = await openFramed(t, flags);
    await checkOut();
    await frame.getByText('The checkout cannot be opened from this page').waitFor();
    assert.match(problems.join(), advice);
    assert.doesNotMatch(problems.join(), /Uncaught/);
  });
}

test('changes that are under way or still waiting when the page is left all arrive, once', async (t) => {
  const body = '<icm-basket-count></icm-basket-count><icm-add-to-cart sku="D-400"></icm-add-to-cart>';
  const { page, sandbox, cdn } = await openPage(t, body);
  await page.getByRole('button').focus();
  await page.evaluate(() => window.icmElements.basket.add([{ sku: 'A-100' }, { sku: 'C-300' }]));
  sandbox.configure({ latency: 600 });
  await page.getByRole('button').click();
  await page.evaluate(async () => {
    const lines = await new Promise((resolve) => window.icmElements.basket.subscribe(({ lines }) => resolve(lines)));
    lines.forEach(({ id }) => window.icmElements.basket.setQuantity(id, 3));
    await new Promise((resume) => setTimeout(resume, 50));
  });
  await page.goto(`${cdn.base}/allow-lists.json`);
  const expected = [['3 A-100', '3 C-300', '1 D-400']];
  await eventually(() => assert.deepEqual(linesIn(sandbox), expected));
  sandbox.configure({ latency: 0 });
  await page.goBack({ waitUntil: 'commit' });
  await shows(page, COUNT, '7');
  await page.evaluate(() => window.icmElements.basket.get());
  assert.deepEqual(linesIn(sandbox), expected);
});

for (const [need, act] of Object.entries({
  'print styles': (page) => page.emulateMedia({ media: 'print' }),
  'a print from the menu': (page) => page.evaluate(() => dispatchEvent(new Event('beforeprint'))),
  'a search in the page': (page) => page.keyboard.press('Control+f'),
  'selecting all': (page) => page.keyboard.press('Control+a'),
})) {
  test(`what is far down the page comes for ${need}`, async (t) => {
    const { page } = await openPage(
      t,
      `<icm-product-name sku="C-300"></icm-product-name><div style="height:9000px"></div>
      <icm-product-name sku="A-100"></icm-product-name><icm-product-list skus="D-400"></icm-product-list>`,
    );
    await page.waitForLoadState('networkidle');
    await shows(page, 'span[part=name]', 'Hand Grinder');
    await act(page);
    await shows(page, 'span[part=name]', 'Hand Grinder', 'Gooseneck Kettle', 'Glass Carafe');
  });
}

test('a self-closed <icm-if/> hides nothing, and a mistyped link type is named', async (t) => {
  const { page, problems } = await openPage(
    t,
    '<p><icm-if/>Still here</p><icm-product sku="A-100"><icm-product-list links="accessories,followup"></icm-product-list></icm-product>',
  );
  await eventually(() =>
    assert.match(problems.join(), /an end tag[^]*links="accessories" is no link type of A-100. Use one of accessory,/),
  );
  assert.deepEqual([await page.getByText('Still here').isVisible(), problems.length], [true, 2]);
});

test('on a phone with small text, no field is under 16 px and a long quantity is whole', async (t) => {
  const { page } = await openSite(
    t,
    ({
      script,
    }) => `${script.replace('defer', 'defer data-features="quickorder"')}<body style="font-size:13px"><icm-search></icm-search><icm-login></icm-login>
      <icm-quantity sku="A-100"></icm-quantity><icm-promo-code></icm-promo-code><icm-product-list category="coffee" page-size="1"></icm-product-list>
      <icm-product-variations sku="MUG"></icm-product-variations><icm-quick-order></icm-quick-order><icm-locale-switch></icm-locale-switch>`,
    { visitor: { viewport: { width: 360, height: 3000 } } },
  );
  await page.waitForLoadState('networkidle');
  const quantity = page.locator('body > icm-quantity input');
  await quantity.fill('888888');
  await eventually(async () => assert.ok(await quantity.evaluate((field) => field.scrollWidth <= field.clientWidth)));
  const sizes = await page
    .locator('input:not([type=radio], [type=checkbox], [type=file]), select, textarea')
    .evaluateAll((fields) =>
      fields.map((field) => [field.getRootNode().host.localName, parseFloat(getComputedStyle(field).fontSize)]),
    );
  assert.ok(sizes.length > 7);
  assert.deepEqual(
    sizes.filter(([, size]) => size < 16),
    [],
  );
});
