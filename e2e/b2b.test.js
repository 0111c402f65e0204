import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, eventually, linesIn, newVisitor, openSite } from './helpers.js';
import { startDemo } from './start-demo.js';

const GUIDE = /```html\n([^]*?)```/.exec(readFileSync('docs/guides/b2b.md', 'utf8'))[1];
const COMPANY = {
  email: 'ada@cafe.example',
  'new-password': 'maple42x',
  'given-name': 'Ada',
  'family-name': 'Reed',
  organization: 'Elm Café',
  'address-line1': '1 Elm St',
  'postal-code': '97301',
  'address-level2': 'Salem',
};

test('the guide’s page takes a buyer from registering to an approved order', async (t) => {
  const markup = ({ cdn, sandbox }) => GUIDE.replace('/dist', cdn).replace('http://localhost:8001', sandbox.url);
  const { page, context, sandbox, problems } = await openSite(t, markup, { switches: { costCenters: 'several' } });
  const press = (name, tag = 'body') => page.locator(tag).getByRole('button', { name }).first().click();
  async function inBackOffice(name) {
    const office = await context.newPage();
    await office.goto(`${sandbox.url}/back-office`);
    await office.getByRole('button', { name }).click();
    await office.getByText('Nothing awaits').waitFor();
    await office.close();
    // A headless tab is never hidden, so its return has to be told.
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  }

  for (const [token, text] of Object.entries(COMPANY))
    await page.locator(`icm-register [autocomplete~=${token}]`).fill(text);
  await page.locator('[autocomplete=address-level1]').selectOption('OR');
  await press('Create account');
  await page.getByText('You are signed in as').waitFor();

  const row = page.locator('icm-quick-order input:not([type=file])');
  await row.nth(0).fill('BEANS-250');
  await row.nth(1).fill('12');
  await row.nth(1).blur();
  await page.getByText('1 row ready').waitFor();
  await press('Add to cart', 'icm-quick-order');
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['12 BEANS-250']]));

  await press('Save as order template', 'icm-add-to-order-template');
  await page.getByRole('dialog').getByRole('textbox').fill('Weekly');
  await page.keyboard.press('Enter');
  await page.locator('icm-order-templates').getByText('Weekly').waitFor();

  await press('Add cart to quote');
  await press(/^Quote request/, 'icm-quotes');
  await press('Submit request');
  await page.getByText('Your request has been submitted').waitFor();
  await inBackOffice('Offer 10% off');

  await press(/^Remove/, 'icm-basket');
  await page.getByText('Offered total').waitFor();
  await press('Add to cart', 'icm-quotes');
  await page.getByText('The quote is in your cart').waitFor();

  await press('Checkout');
  await page.getByLabel('Cost center').selectOption('CC-EVENTS');
  await page.getByText('This order needs approval').waitFor();
  await page.locator('[part~=terms]').check();
  await page.locator('[part~=place-order]').click();
  await page.getByText('Your order is awaiting approval').waitFor();
  await page.keyboard.press('Escape');
  await page.locator('icm-requisitions').getByText('Awaiting approval').waitFor();

  await inBackOffice('Approve');
  const [order] = sandbox.orders();
  await page.locator('icm-requisitions').getByText(`Order ${order.documentNumber}`).waitFor();
  const [{ price }] = sandbox.quotes().at(-1).lines;
  assert.deepEqual([order.costCenter, order.total], ['CC-EVENTS', Math.round(price * 1.0825) * 12]);
  assert.deepEqual(
    problems.filter((line) => !line.includes('404')),
    [],
  );
});

test('each tab of the demo’s portal fits a phone and is accessible, in the dark too', async (t) => {
  const { page } = await newVisitor(t, { viewport: { width: 320, height: 640 }, colorScheme: 'dark' });
  await page.goto(`${await startDemo(t)}/b2b`);
  await page.getByLabel('Email or login').fill('business@example.com');
  await page.getByLabel('Password', { exact: true }).fill('sandbox');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: /^Add to cart: / }).click();
  await page.getByLabel('Cost center').waitFor();
  for (const name of ['Order', 'Reorder', 'Quotes', 'Orders', 'Account']) {
    await page.getByRole('navigation', { name: 'Portal' }).getByRole('link', { name, exact: true }).click();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, name);
    await assertAccessible(page);
  }
});
