// Markup as editors and sanitisers leave it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Renderer } from '@icm-elements/server';
import { DAMAGED } from './fixtures/damaged.js';
import { ALLOW_LISTS, DATA_FORM, outlinesOf, SAMPLES } from './fixtures/editor-samples.js';
import {
  assertAccessible,
  eventually,
  linesIn,
  newVisitor,
  openSite,
  pageReads,
  serveLibraries,
  shows,
} from './helpers.js';

for (const [name, { html, reads, buys = [], warns = [] }] of Object.entries(DAMAGED)) {
  for (const isRendered of [false, true]) {
    test(`${name}${isRendered ? ', rendered on the server' : ''}`, async (t) => {
      const markup = async ({ script, sandbox: { url, channel } }) =>
        script + (isRendered ? (await new Renderer({ url, channel, deadline: 20_000 }).render(html)).html : html);
      const { page, sandbox, problems } = await openSite(t, markup);
      await pageReads(page, reads);
      for (const index of buys.keys()) {
        await page.locator('icm-add-to-cart > button').nth(index).click();
        await eventually(() => assert.equal(linesIn(sandbox)[0]?.length, index + 1));
      }
      assert.deepEqual(linesIn(sandbox).flat().sort(), buys.toSorted());
      await eventually(() =>
        assert.deepEqual(
          problems.map((line) => line.slice(15).split('.')[0]),
          warns,
        ),
      );
    });
  }
}

test('padding takes no room, on the server either, and real content does', async (t) => {
  const cards = ['', '&nbsp;', '<br>\n<p>&nbsp;</p>', 'Text']
    .map((inner) => `<icm-product-card sku="A-100">${inner}</icm-product-card>`)
    .join('');
  for (const javaScriptEnabled of [true, false]) {
    const markup = async ({ script, sandbox: { url, channel } }) =>
      javaScriptEnabled ? script + cards : (await new Renderer({ url, channel, deadline: 20_000 }).render(cards)).html;
    const { page } = await openSite(t, markup, {
      visitor: { javaScriptEnabled, viewport: { width: 800, height: 2400 } },
    });
    await shows(page, 'span[part=name]', ...Array(4).fill('Gooseneck Kettle'));
    const [empty, ...others] = await page
      .locator('icm-product-card')
      .evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
    assert.deepEqual(
      others.map((height) => height > empty),
      [false, false, true],
    );
  }
});

test('the data form follows changes, and cannot run a script or name another server', async (t) => {
  const markup = ({ script, cdn }) => `${script.replace('.js', '.all.js')}
    <div data-icm="shop" data-url="${cdn}"><span id="it" data-icm="product-price" data-sku="A-100" data-onclick="document.title='run'" data-style="color:red"></span></div>
    <div data-icm="search" data-for="found"></div><div id="found" data-icm="product-list"></div>`;
  const { page, problems } = await openSite(t, markup);
  await page.getByText('$79.00').click();
  assert.deepEqual(await page.locator('#it > *').evaluate((element) => element.getAttributeNames()), [
    'icm-for-data',
    'sku',
  ]);
  await page.evaluate(() => Object.assign(window.it.dataset, { icm: 'product-name', sku: 'D-400' }));
  await shows(page, '#it span[part]', 'Glass Carafe');
  await page.getByRole('combobox').fill('gooseneck');
  await page.keyboard.press('Enter');
  await page.getByText('$79.00').waitFor();
  assert.match(problems.join(), /^[^,]*data-url is ignored, since[^,]*$/);
});

test('?icm-debug outlines each faulty element, and says what to fix', async (t) => {
  const faulty = [
    ['<icm-product-card sku="NOPE"></icm-product-card>', /Unknown SKU "NOPE"/],
    ['<icm-product-price sku="NOPE"></icm-product-price>', /Unknown SKU "NOPE"/],
    ['<icm-add-to-cart></icm-add-to-cart>', /Give it a sku attribute/],
    ['<icm-prodcut-name sku="A-100"></icm-prodcut-name>', /Did you mean <icm-product-name>\?/],
    ['<div data-icm="card" data-sku="A-100"></div>', /Did you mean data-icm="product-card"\?/],
    [
      '<icm-product-card sku="A-100" with-quantiy></icm-product-card>',
      /with-quantiy does nothing here\. Did you mean with-quantity\?/,
    ],
    ['<icm-product sku="A-100" hide="prize"></icm-product>', /hide="prize" is no display property/],
    ['<icm-product-list skus=“A-100, B-200”></icm-product-list>', /Type straight quotes/],
    ['<span data-icm=“product-price” sku="B-200"></span>', /Did you mean data-sku\?/],
    ['<icm-product-name sku="B–200"></icm-product-name>', /changed a hyphen/],
    ['<p>&lt;icm-product-card sku="A-100"&gt;</p>', /shows as text/],
    ['<icm-basket-count/>Swallowed', /end it with <\/icm-basket-count>/],
    ['<br>'.repeat(200) + '<icm-product-name sku="FAR"></icm-product-name>', /Unknown SKU "FAR"/],
  ];
  const good = '<icm-product-price id="good" class="a" data-track="1" sku="A-100"></icm-product-price>';
  const policy = "style-src 'none'; require-trusted-types-for 'script'; trusted-types lit-html icm-elements";
  const markup = ({ script }) =>
    `${script}<main><h1>Page</h1>${good}${faulty.map(([html]) => `<div class="case">${html}</div>`).join('')}</main>`;
  const { page, url, problems } = await openSite(t, markup, { headers: { 'content-security-policy': policy } });
  await page.getByText('$79.00').first().waitFor();
  assert.equal(await page.getByText('ICM Elements:').count(), 0);

  await page.goto(`${url}?a=1&icm-debug`);
  await page.getByText(`ICM Elements: ${faulty.length} to fix`).waitFor();
  const entries = await page.getByRole('complementary').getByRole('listitem').allTextContents();
  faulty.forEach(([, message], index) => assert.match(entries[index], message));
  const outlines = await page
    .locator('#good, .case > :not(br)')
    .evaluateAll((all) => all.map((each) => getComputedStyle(each).outlineStyle));
  assert.deepEqual(outlines, ['none', ...faulty.map(() => 'dashed')]);
  assert.doesNotMatch(problems.join(), /Uncaught|Content Security|Trusted/);
  await assertAccessible(page);

  await page.locator('.case > icm-product-price').evaluate((price) => price.setAttribute('sku', 'B-200'));
  await page.getByText(`ICM Elements: ${faulty.length - 1} to fix`).waitFor();
});

const EDITORS = {
  TinyMCE: {
    script: 'tinymce/tinymce.min.js',
    list: ALLOW_LISTS.tinymce,
    async roundTrip([samples, options]) {
      const target = document.body.appendChild(document.createElement('textarea'));
      const [editor] = await window.tinymce.init({ target, license_key: 'gpl', convert_urls: false, ...options });
      return samples.map((sample) => (editor.setContent(sample), editor.getContent()));
    },
  },
  DOMPurify: {
    script: 'dompurify/dist/purify.js',
    list: ALLOW_LISTS.dompurify,
    roundTrip: ([samples, options]) => samples.map((sample) => window.DOMPurify.sanitize(sample, options)),
  },
};

for (const [name, { script, list, roundTrip }] of Object.entries(EDITORS)) {
  test(`${name} keeps every element with our allow-list, and the data form without`, async (t) => {
    const libraries = await serveLibraries(t);
    const { page } = await newVisitor(t);
    await page.goto(libraries);
    await page.addScriptTag({ url: `${libraries}/${script}` });
    const asShipped = await page.evaluate(roundTrip, [[DATA_FORM, SAMPLES[0]], {}]);
    assert.deepEqual(await outlinesOf(page, asShipped), await outlinesOf(page, [DATA_FORM, '']));
    assert.deepEqual(
      await outlinesOf(page, await page.evaluate(roundTrip, [SAMPLES, list])),
      await outlinesOf(page, SAMPLES),
    );
  });
}
