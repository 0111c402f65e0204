import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { startService } from '@icm-elements/server';
import { assertAccessible, eventually, linesIn, newVisitor, serve, serveDist, shows } from './helpers.js';

/** As the rendering service offers it, with the shop filled in. */
async function openBuilder(t, query = '', visitor) {
  const sandbox = await startSandbox();
  const service = await startService({ url: sandbox.url, channel: sandbox.channel, logLevel: 'silent' });
  const visit = await newVisitor(t, { permissions: ['clipboard-read', 'clipboard-write'], ...visitor });
  t.after(() => Promise.all([sandbox.close(), service.close()]));
  await visit.page.goto(`${service.url}/builder/${query}`);
  return { ...visit, sandbox };
}

const snippetOf = (page) => page.getByRole('textbox', { name: 'Snippet' }).inputValue();
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();

test('an author finds products, styles them, copies the snippet, and reopens it', async (t) => {
  const { page, problems, context, sandbox } = await openBuilder(t);
  const preview = page.frameLocator('iframe');
  await page.getByRole('searchbox').fill('gooseneck');
  await shows(page, '.results .name small', 'A-100');
  await page.getByRole('checkbox', { name: /Gooseneck Kettle/ }).check();
  await page.getByLabel('Category', { exact: true }).selectOption('home/table');
  await page.getByRole('checkbox', { name: /Espresso Cup/ }).check();
  await page.getByRole('searchbox').fill('MUG-SAGE-S');
  await page.getByRole('checkbox', { name: /Sage, Small/ }).check();
  await page.getByRole('button', { name: 'Remove Espresso Cup' }).click();
  await page.getByRole('button', { name: /^Move .*Sage.* forward/ }).click();
  await choose(page, 'Button');
  await page.getByLabel('Button text').fill('Buy "now" <b>');
  await page.getByLabel('Button colour', { exact: true }).fill('#aa0044');

  const button = preview.getByRole('button', { name: 'Buy "now" <b>' }).last();
  await eventually(async () =>
    assert.equal(await button.evaluate((each) => getComputedStyle(each).backgroundColor), 'rgb(170, 0, 68)'),
  );
  await button.click();
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['1 A-100']]));
  assert.deepEqual(
    (await context.cookies()).map(({ name }) => name),
    ['icmBuilderToken'],
  );
  await choose(page, 'Phone');
  assert.equal(await button.evaluate(() => innerWidth), 375);
  await assertAccessible(page);

  await choose(page, 'WordPress');
  await page.getByRole('button', { name: 'Copy snippet' }).click();
  await page.getByText('Copied.').waitFor();
  const shortcode = (sku) => `[icm-add-to-cart sku="${sku}" label="Buy &#34;now&#34; &#60;b&#62;" accent="#aa0044"]`;
  const expected = `${shortcode('MUG-SAGE-S')} ${shortcode('A-100')}`;
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), expected);
  await page.waitForURL(/format=shortcode/);
  await page.reload();
  assert.equal(await snippetOf(page), expected);
  assert.deepEqual(problems, []);
});

test('each HTML snippet sells from a blank page', async (t) => {
  const { page, sandbox } = await openBuilder(t, '?sku=A-100&sku=Q%22%3C%26%3E%27&accent=%23224466', {
    viewport: { width: 320, height: 640 },
  });
  await page.getByText('The site needs the script tag').click();
  const script = await page.getByRole('textbox', { name: 'Script tag' }).inputValue();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  let body;
  const blank = await serve(t, () => [`<!doctype html>${script}${body}`]);
  const [first, both] = [['1 A-100'], ['1 A-100', '1 Q"<&>\'']];

  for (const format of ['HTML', 'data-icm']) {
    await choose(page, format);
    const snippets = {};
    for (const layout of ['Inline price', 'Button', 'Card', 'Detail', 'List', 'Shop the look', 'Basket']) {
      await choose(page, layout);
      snippets[layout] = await snippetOf(page);
    }
    for (const [layout, snippet] of Object.entries(snippets)) {
      // A price and a basket have no button of their own.
      const withButton = /price|Basket/.test(layout) ? `${snippet} ${snippets.Button}` : snippet;
      body = format === 'HTML' ? `<p>${withButton}</p>` : withButton;
      sandbox.reset();
      const shopper = await newVisitor(t);
      await shopper.page.goto(blank.url);
      await shopper.page
        .getByRole('button', { name: /^Add (all )?to cart/ })
        .first()
        .click();
      await eventually(() =>
        assert.deepEqual([layout, linesIn(sandbox)], [layout, [layout === 'Shop the look' ? both : first]]),
      );
      if (layout === 'Inline price') await shopper.page.getByText('$79.00').waitFor();
      if (layout === 'Basket') await shows(shopper.page, '[part=count]', '1');
      assert.deepEqual(shopper.problems, []);
      await shopper.context.close();
    }
  }
});

test('a link chooses no shop, and an unnamed shop is asked for once', async (t) => {
  const other = await serve(t, () => ['{}']);
  const link = `?url=${other.url}&channel=Evil&data-url=${other.url}&sku=A-100&accent=red;background:url(${other.url})#url=${other.url}`;
  const { page, sandbox } = await openBuilder(t, link);
  await page.frameLocator('iframe').getByText('$79.00').waitFor();
  assert.equal(await snippetOf(page), '<icm-product-card sku="A-100"></icm-product-card>');

  await page.goto(`${(await serveDist(t)).base}/builder/index.html${link}`);
  assert.equal(await page.getByLabel('ICM’s address').inputValue(), '');
  await page.getByLabel('ICM’s address').fill(sandbox.url);
  await page.getByLabel('Channel').fill('Nope');
  await page.keyboard.press('Enter');
  await page.getByText(/serves no shop/).waitFor();
  await page.getByLabel('Channel').fill(sandbox.channel);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Change shop' }).waitFor();
  await page.reload();
  await page.frameLocator('iframe').getByText('$79.00').waitFor();
  assert.deepEqual(other.paths, []);
});

test('the checkout’s settings reach the script tag and the preview, which places no order', async (t) => {
  const { page, problems, sandbox } = await openBuilder(t, '?layout=checkout&sku=A-100&checkout-url=/elsewhere');
  assert.equal(await snippetOf(page), '<icm-checkout></icm-checkout>');
  await page.getByLabel('Shoppers check out').selectOption('On this site');
  await page.getByLabel('Terms and conditions').fill('/terms');
  await page.getByLabel('Guests may order').check();
  assert.match(
    await page.getByRole('textbox', { name: 'Script tag' }).inputValue(),
    / data-features="guestCheckout" data-checkout="inline" data-terms-url="\/terms"><\/script>$/,
  );
  const preview = page.frameLocator('iframe');
  await preview.getByRole('button', { name: /^Try it/ }).press('Enter');
  await preview.locator('a[href$="/terms"]').waitFor();
  await preview.locator('button[part=place-order]').press('Enter');
  await page.getByText('The preview places no order.').waitFor();
  assert.equal(await preview.locator('[aria-invalid=true]').count(), 0, 'the press has not reached the checkout');
  await assertAccessible(page);
  assert.deepEqual([sandbox.orders(), problems], [[], []]);
});
