// The built plugin in a real WordPress. The tests follow one site, in order.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { startService } from '@icm-elements/server';
import { FORMATS } from '../../packages/builder/dist/formats.js';
import { buildSnippet } from '../../packages/builder/dist/layouts.js';
import { textOf } from '../../packages/server/test/helpers.js';
import { eventually, linesIn, newVisitor, pageReads, shows } from '../helpers.js';
import { PASSWORD, startWordPress } from './site.js';

const site = await startWordPress(after);
const sandbox = await startSandbox();
after(() => sandbox.close());

async function signIn(t, user, path) {
  const { page, context } = await newVisitor(t);
  context.setDefaultTimeout(60_000);
  await context.request.post(`${site.url}/wp-login.php`, { form: { log: user, pwd: PASSWORD }, maxRedirects: 0 });
  await page.goto(`${site.url}/wp-admin/${path}`);
  return page;
}

/** Through WordPress's own filters for the author's role. */
function publishAsAuthor(content) {
  const post = Buffer.from(content).toString('base64');
  return site.php(`wp_set_current_user(get_user_by('login', 'author')->ID);
    echo get_permalink(wp_insert_post(wp_slash(['post_title' => 'Post', 'post_status' => 'publish', 'post_content' => base64_decode('${post}')])));`);
}

async function buyFrom(t, url, name, expected) {
  sandbox.reset();
  const { page, problems } = await newVisitor(t);
  await page.goto(url);
  await page.getByRole('button', { name }).click();
  await eventually(() => assert.deepEqual(linesIn(sandbox), [expected]));
  assert.deepEqual(problems, []);
  return page;
}

const htmlOf = async (url) => (await fetch(url)).text();

test('an administrator uploads the zip, and names the shop', async (t) => {
  const page = await signIn(t, 'admin', 'plugin-install.php?tab=upload');
  await page.locator('#pluginzip').setInputFiles('packages/wordpress/dist/icm-elements.zip');
  await page.getByRole('button', { name: 'Install Now' }).click();
  await page.getByRole('link', { name: 'Activate Plugin' }).click();
  await page.locator('[data-slug=icm-elements]').getByRole('link', { name: 'Settings' }).click();

  await page.getByLabel('ICM address').fill('shop.example');
  await page.getByLabel('Channel', { exact: true }).fill(sandbox.channel);
  await page.getByRole('button', { name: 'Save Changes' }).click();
  await page
    .getByText('ICM address was not changed: "shop.example" does not look like https://shop.example.')
    .waitFor();
  assert.equal(await page.getByLabel('Channel', { exact: true }).inputValue(), sandbox.channel);
  await page.getByLabel('ICM address').fill(sandbox.url);
  await page.getByRole('button', { name: 'Save Changes' }).click();
  await page.getByText('Settings saved.').waitFor();
});

test('an author finds a product in the block, previews and publishes it, and a shopper buys it', async (t) => {
  const page = await signIn(t, 'author', 'post-new.php');
  await page.getByRole('button', { name: 'Close dialog' }).click();
  await page.getByLabel('Add title').fill('A kettle');
  await page.keyboard.press('Enter');
  await page.keyboard.type('/ICM');
  await page.getByRole('option', { name: 'ICM product' }).click();
  await page.getByLabel('Search by name or SKU').fill('gooseneck');
  await page.getByRole('button', { name: /Gooseneck Kettle/ }).click();
  await page.getByText('$79.00').waitFor();
  await page.getByLabel('Quantity field').check();
  await page.locator('icm-quantity input').waitFor();
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await page.locator('.editor-post-publish-panel').getByRole('button', { name: 'Publish', exact: true }).click();
  const url = await page
    .locator('.editor-post-publish-panel')
    .getByRole('link', { name: 'View Post', exact: true })
    .getAttribute('href');

  const post = await buyFrom(t, url, /^Add to cart/, ['1 A-100']);
  assert.equal(await post.getByRole('spinbutton').count(), 1);
  assert.equal(await post.locator('head link[href*="icm-elements.css"]').count(), 1);
});

/** Opens a post with the given blocks in the editor, without the welcome guide. */
async function editPost(t, user, content) {
  const id = new URL(publishAsAuthor(content)).searchParams.get('p');
  const page = await signIn(t, user, `post.php?action=edit&post=${id}`);
  await page.locator('.wp-block-icm-elements-product').first().waitFor();
  await page.evaluate(() => window.wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false));
  return page;
}

test('a block that was saved before shows in the editor’s frame, where an author can replace it', async (t) => {
  const saved = '<!-- wp:icm-elements/product {"sku":"B-200","layout":"product-price"} /-->';
  const page = await editPost(t, 'author', saved + saved.replace('B-200', 'D-400'));
  assert.equal(await page.evaluate(() => window.wp.blocks.getBlockType('icm-elements/product').apiVersion), 3);
  // This WordPress uses the frame for a device's preview. Later ones always do.
  await page.getByRole('button', { name: 'Preview', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Tablet' }).click();
  await page.keyboard.press('Escape');
  const canvas = page.frameLocator('[name=editor-canvas]');
  await shows(canvas, 'span[part=price]', '$24.00', '$36.00');

  await canvas.locator('.wp-block-icm-elements-product').first().click();
  await page.getByRole('button', { name: 'Replace product' }).click();
  await canvas.getByLabel('Search by name or SKU').fill('gooseneck');
  await canvas.getByRole('button', { name: /Gooseneck Kettle/ }).click();
  await shows(canvas, 'span[part=price]', '$79.00', '$36.00');
});

for (const [locale, title, search, field] of [
  ['de_AT', 'ICM-Produkt', 'Nach Name oder Artikelnummer suchen', 'ICM-Adresse'],
  ['fr_FR', 'Produit ICM', 'Rechercher par nom ou par référence', 'Adresse d’ICM'],
]) {
  test(`the block and the settings speak ${locale} to a user who does`, async (t) => {
    site.php(`update_user_meta(get_user_by('login', 'admin')->ID, 'locale', '${locale}');`);
    const page = await editPost(t, 'admin', '<!-- wp:icm-elements/product /-->');
    await page.getByLabel(search).waitFor();
    assert.equal(await page.evaluate(() => window.wp.blocks.getBlockType('icm-elements/product').title), title);
    await page.goto(`${site.url}/wp-admin/options-general.php?page=icm-elements`);
    assert.equal(await page.getByLabel(field, { exact: true }).inputValue(), sandbox.url);
  });
}

test('an author’s shortcodes, tags and data form all survive, and name no other server', async (t) => {
  const skus = ['A-100', 'Q"<&>\'', 'Ü-é#1?'];
  const choices = { skus, options: { label: 'Take [all] \\ "three"' } };
  const look = FORMATS.shortcode.write(buildSnippet('look', choices), { accent: '#aa0044' });
  const url = publishAsAuthor(`${look.replaceAll('] [', ']\n[')}

[icm-shop currency="EUR" url="http://127.0.0.1:1"][icm-product-price sku="A-100" onclick="x()" accent="red;x:y"][/icm-shop]

<icm-shop url="http://127.0.0.1:1"><icm-product-price sku="D-400" onclick="x()"></icm-product-price></icm-shop>

${FORMATS.data.write(buildSnippet('price', { skus: ['C-300'], options: {} }), {})}`);
  const page = await buyFrom(
    t,
    url,
    'Take [all] \\ "three"',
    skus.map((sku) => `1 ${sku}`),
  );
  await pageReads(page, /€74\.00 \$36\.00 \$119\.00$/);
  assert.equal(await page.locator('icm-product br, icm-product p').count(), 0);
  assert.doesNotMatch(await htmlOf(url), /onclick|127\.0\.0\.1:1"|x:y/);
});

test('an administrator moves the checkout to the site, where shortcodes show it and the orders', async (t) => {
  site.php(`update_user_meta(get_user_by('login', 'admin')->ID, 'locale', '');`);
  const admin = await signIn(t, 'admin', 'options-general.php?page=icm-elements');
  const save = () => admin.getByRole('button', { name: 'Save Changes' }).click();
  await admin.getByLabel('Shoppers check out').selectOption('On this site');
  await admin.getByLabel('Terms and conditions').fill('/terms');
  await admin.getByLabel('Privacy policy').fill('mailto:a@b.example');
  await admin.getByLabel('Guest checkout').check();
  await admin.getByText('All other settings').click();
  await admin.getByLabel('features').fill('compare');
  await save();
  await admin.getByText('Privacy policy was not changed').waitFor();
  if (process.env.SCREENSHOT) await admin.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

  const url = publishAsAuthor('[icm-add-to-cart sku="A-100"]\n\n[icm-checkout]\n\n[icm-order-history page-size="5"]');
  assert.match(
    await htmlOf(url),
    /data-features="compare,guestCheckout" data-checkout="inline" data-terms-url="\/terms" data-deploy/,
  );
  const page = await buyFrom(t, url, /^Add to cart/, ['1 A-100']);
  await page.locator('icm-checkout [autocomplete~=postal-code]').waitFor();
  await page.getByText('Sign in to see your orders.').waitFor();

  await admin.getByLabel('Shoppers check out').selectOption('At the storefront');
  await admin.getByLabel('Guest checkout').uncheck();
  await save();
  await admin.getByText('Settings saved.').waitFor();
  assert.match(await htmlOf(url), /data-features="compare" data-terms-url/);
});

test('the script loads only where it is needed', async () => {
  assert.doesNotMatch(await htmlOf(publishAsAuthor('Just words.')), /icm-elements/);
  assert.equal((await htmlOf(site.url)).match(/<script[^>]*icm-elements\.js/g).length, 1);
});

test('with the rendering service the price is in the HTML, and without it the browser takes over', async (t) => {
  const service = await startService({ url: sandbox.url, channel: sandbox.channel, logLevel: 'silent' });
  site.php(
    `$option = get_option('icm_elements'); $option['values']['render-service'] = '${service.url}'; update_option('icm_elements', $option);`,
  );
  const url = publishAsAuthor('[icm-product-detail sku="A-100"]');
  await eventually(async () => assert.match(textOf(await htmlOf(url)), /Gooseneck Kettle .*\$79\.00/));
  await buyFrom(t, url, /^Add to cart/, ['1 A-100']);
  assert.deepEqual(
    sandbox.requests.filter(({ resource }) => resource.startsWith('product')),
    [],
  );

  await service.close();
  assert.doesNotMatch(await htmlOf(url), /\$79\.00/);
  await buyFrom(t, url, /^Add to cart/, ['1 A-100']);
  assert.deepEqual(site.pluginErrors(), []);
});
