// The features that span pages and tabs, in the demo.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, eventually, newVisitor, openSite, pageReads, shows } from './helpers.js';
import { startDemo } from './start-demo.js';

test('the mails in the outbox lead to a new password and a confirmed request', async (t) => {
  const { page, problems } = await newVisitor(t, { viewport: { width: 320, height: 640 } });
  const demo = await startDemo(t);
  await page.goto(`${demo}/account`);
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await page.getByLabel('Email address').fill('private@example.com');
  await page.keyboard.press('Enter');
  await page.getByText('If there is an account').waitFor();
  await page.getByRole('link', { name: 'outbox' }).click();
  await page.getByRole('link', { name: 'Set a new password' }).click();
  for (const label of ['New password', 'Repeat the new password'])
    await page.getByLabel(label, { exact: true }).fill('new-pass-1');
  assert.equal(page.url(), `${demo}/forgotPassword/updatePassword`);
  await assertAccessible(page);
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Sign in' }).click();
  await page.getByLabel('Email or login').fill('private@example.com');
  await page.getByLabel('Password', { exact: true }).fill('new-pass-1');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Change password' }).waitFor();
  await assertAccessible(page);

  await page.getByRole('link', { name: 'outbox' }).click();
  await page.getByRole('button', { name: 'Send the mail' }).click();
  await page.getByRole('link', { name: /^Confirm your request/ }).click();
  await page.getByText('Your request is confirmed').waitFor();
  // The 404 is ICM's word that the customer has no basket yet.
  assert.deepEqual([page.url(), problems.filter((line) => !line.includes('404'))], [`${demo}/gdpr-requests`, []]);
});

test('a buyer signs in, sees their prices and orders from a file, in the language that they chose', async (t) => {
  const { page, context } = await newVisitor(t, { viewport: { width: 320, height: 640 } });
  const demo = await startDemo(t);
  await page.goto(`${demo}/b2b`);
  await page.getByLabel('Language').waitFor();
  assert.deepEqual([await page.evaluate(() => localStorage.length), await context.cookies()], [0, []]);
  await page.getByLabel('Language').selectOption('Deutsch');
  await page.reload();
  await page.getByLabel('E-Mail').fill('business@example.com');
  await page.getByLabel('Passwort', { exact: true }).fill('sandbox');
  await page.keyboard.press('Enter');
  await page.getByText('zzgl. MwSt.').waitFor();
  await page.getByLabel('CSV-Datei wählen').setInputFiles('demo/public/order.csv');
  await page.getByText('2 Zeilen bereit, 2 zu korrigieren').waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  await assertAccessible(page);
  await page.locator('icm-quick-order').getByRole('button', { name: 'In den Warenkorb' }).click();
  await shows(page, '[part=count]', '14');
});

for (const retention of ['session', '7d']) {
  test(`compare and recently follow other tabs (${retention})`, async (t) => {
    const markup = ({
      script,
    }) => `${script.replace('defer', `defer data-features="compare,recently" data-compare-retention="${retention}" data-recently-retention="${retention}"`)}
      <script>var icmElementsConfig = { consent: true }</script><icm-compare></icm-compare>
      <icm-product sku-from="?sku" viewed><icm-add-to-compare></icm-add-to-compare><icm-recently-viewed></icm-recently-viewed></icm-product>`;
    const { page, context, url, problems } = await openSite(t, markup);
    await page.getByText('Nothing to compare yet').waitFor();
    const other = await context.newPage();
    await other.goto(`${url}?sku=A-100`);
    await other.getByRole('button', { name: 'Compare' }).click();
    await pageReads(page, /^Gooseneck Kettle Remove .* Recently viewed Clear list Gooseneck Kettle/);
    await other.close();

    const later = await context.newPage();
    await later.goto(url);
    await later.getByRole('button', { name: 'Remove: Gooseneck Kettle' }).click();
    await later.getByRole('button', { name: 'Clear list' }).click();
    await pageReads(page, /^Nothing to compare yet [^.]*\.$/);
    await eventually(async () =>
      assert.equal(await page.evaluate(() => localStorage.length + sessionStorage.length), 0),
    );
    assert.deepEqual(problems, []);
  });
}

test('a page loads no code of a feature that it does not use', async (t) => {
  const markup = ({ script }) =>
    `${script}<icm-product-detail sku="A-100"></icm-product-detail><icm-product-card sku="B-200"></icm-product-card><icm-basket-button></icm-basket-button>`;
  const { page, cdn } = await openSite(t, markup);
  await page
    .getByRole('button', { name: /^Add to cart/ })
    .first()
    .click();
  await shows(page, '[part=count]', '1');
  const code = await Promise.all([...cdn.paths].map(async (path) => (await fetch(cdn.url + path)).text()));
  assert.doesNotMatch(
    code.join(),
    /dataLayer|"wishlists"|Recently viewed|Only differences|gdpr-requests|workbook|icm-star-color/,
  );
});
