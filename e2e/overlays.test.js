// The drawer, wherever its button stands and whatever the host does with events.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, eventually, linesIn, openSite, shows } from './helpers.js';

const BUTTON = '<icm-basket-button></icm-basket-button>';
const menu = (onclick, more = '') => `<nav id="menu" onclick="${onclick}" ${more}>${BUTTON}</nav>`;
const cancel = (types, options) =>
  `<script>for (const type of '${types}'.split(' ')) addEventListener(type, (event) => event.preventDefault(), ${options})</script>`;

const PLACES = {
  'a menu that hides on a click': menu('this.hidden = true'),
  'a menu that hides after its transition': menu('setTimeout(() => (this.hidden = true), 300)'),
  'a menu that turns invisible': menu("this.style.visibility = 'hidden'"),
  'a menu that turns inert': menu("this.inert = true; this.ariaHidden = 'true'"),
  'a menu that removes itself': menu('this.remove()'),
  'a details element that closes': `<details open onclick="this.open = false"><summary>Menu</summary>${BUTTON}</details>`,
  'a popover that closes': `<div id="menu" popover onclick="this.hidePopover()">${BUTTON}</div><script>menu.showPopover()</script>`,
  'a header that takes no clicks': `<header style="pointer-events:none"><style>icm-basket-button::part(button){pointer-events:auto}</style>${BUTTON}</header>`,
  'a link': `<a href="/elsewhere">${BUTTON}</a>`,
  'a host that cancels events': BUTTON + cancel('click mousedown keydown', 'false'),
  'a host that cancels Escape first': BUTTON + cancel('keydown', 'true'),
};

async function openPage(t, place) {
  const markup = ({ script }) => `${script}<style>icm-basket-button::part(title){color:rgb(1,2,3)}</style>
    <icm-shop currency="EUR" style="--icm-drawer-width:400px">${place}
    <main style="height:300vh"><h1>Shop</h1><icm-add-to-cart sku="A-100"></icm-add-to-cart></main></icm-shop>`;
  const site = await openSite(t, markup);
  await site.page.locator('icm-add-to-cart button:enabled').dispatchEvent('click');
  await shows(site.page, '[part=count]', '1');
  return { ...site, drawer: site.page.locator('dialog[open]') };
}

async function assertUsable({ page, drawer, sandbox, url, problems }) {
  await page.waitForTimeout(500);
  await drawer.getByRole('button', { name: /^Increase/ }).click();
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['2 A-100']]));
  await shows(drawer, 'span[part=total]', '€148.00');
  const colour = await drawer.locator('h2').evaluate((title) => getComputedStyle(title).color);
  assert.deepEqual([(await drawer.boundingBox()).width, colour], [400, 'rgb(1, 2, 3)']);
  await page.keyboard.press('Escape');
  await drawer.waitFor({ state: 'detached' });
  await page.locator('icm-add-to-cart button').click();
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['3 A-100']]));
  assert.deepEqual([page.url(), problems, await page.locator('[icm-inert]').count()], [url, [], 0]);
}

for (const [name, place] of Object.entries(PLACES)) {
  test(`the drawer works from ${name}, with the place’s shop and theme`, async (t) => {
    const site = await openPage(t, place);
    await site.page.getByRole('button', { name: /^Cart/ }).click();
    await assertUsable(site);
  });
}

test('show() works for a button that is hidden, twice, and events still come from it', async (t) => {
  const site = await openPage(t, `<nav hidden>${BUTTON}</nav>`);
  const { page, drawer } = site;
  await page.evaluate(() => {
    const button = document.querySelector('icm-basket-button');
    window.heard = [];
    button.addEventListener('icm-basket-change', ({ detail }) => window.heard.push(detail.reason));
    return button
      .show()
      .then(() => button.close())
      .then(() => button.show());
  });
  await drawer.getByRole('link', { name: 'Checkout' }).waitFor();
  await assertAccessible(page);
  await assertUsable(site);
  assert.deepEqual(await page.evaluate(() => window.heard), ['quantity']);
});

for (const styles of ['', 'html{overflow-y:scroll}', 'body{overflow-x:hidden}']) {
  test(`the page stays still behind the drawer, and scrolls again afterwards (${styles || 'no styles'})`, async (t) => {
    const { page, drawer } = await openPage(
      t,
      `<style>${styles}</style><header style="position:sticky;top:0">${BUTTON}</header>`,
    );
    const position = () => page.evaluate(() => scrollY);
    await page.evaluate(() => scrollTo(0, 200));
    await page.getByRole('button', { name: /^Cart/ }).click();
    await drawer.getByRole('link', { name: 'Checkout' }).waitFor();
    await page.mouse.move(100, 400);
    await page.mouse.wheel(0, 500);
    await page.keyboard.press('PageDown');
    await page.waitForTimeout(400);
    assert.equal(await position(), 200);
    await page.keyboard.press('Escape');
    await eventually(async () => (await page.mouse.wheel(0, 500), assert.ok((await position()) > 200)));
    assert.deepEqual(
      await page.evaluate(() => [document.documentElement.style.length, document.body.style.length]),
      [0, 0],
    );
  });
}
