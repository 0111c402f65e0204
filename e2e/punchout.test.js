import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { eventually, linesIn, openSite, serve, shows } from './helpers.js';
import { addKettle, BODY, BUYER, COUNT, PRICE } from './sign-in-page.js';

async function openPunchoutSite(t, switches) {
  const posts = [];
  const procurement = await serve(
    t,
    async (path, request) => (
      posts.push(Object.assign(new URLSearchParams(await text(request)), { path })),
      ['Received']
    ),
  );
  const site = await openSite(
    t,
    ({ script }) =>
      script.replace('defer', 'defer data-identity-provider="punchout" data-product-url="/p/{sku}"') + BODY,
    { switches },
  );
  const transfer = async (page = site.page) => {
    await page.getByRole('button', { name: 'Transfer cart' }).click();
    await page.getByText('Received').waitFor();
    return posts.at(-1);
  };
  const returnUrl = `${procurement.url}/return`;
  const ociLink = (more) =>
    `${site.url}?${new URLSearchParams({ HOOK_URL: returnUrl, USERNAME: BUYER, PASSWORD: 'sandbox', ...more })}`;
  return { ...site, returnUrl, ociLink, transfer };
}

test('punchout by OCI: a fresh basket, no secrets left in the URL, and a transfer in place of checkout', async (t) => {
  const { page, sandbox, url, returnUrl, transfer } = await openPunchoutSite(t);
  await addKettle(page, '1');
  await page.getByText('Ready to ship').waitFor();
  await page.goto(
    `${url}?${new URLSearchParams({ page: '2', HOOK_URL: returnUrl, USERNAME: BUYER, PASSWORD: 'sandbox' })}`,
  );
  await shows(page, PRICE, '$58.38');
  await shows(page, COUNT, '0');
  assert.equal(page.url(), `${url}?page=2`);
  await addKettle(page, '1');
  assert.equal(await page.getByText('Ready to ship').count(), 0);

  // Another basket of the same buyer becomes ICM's "current" one.
  sandbox.startCxmlPunchout(BUYER, returnUrl);
  await page.reload();
  await addKettle(page, '2');
  const fields = await transfer();
  assert.deepEqual(
    ['VENDORMAT', 'QUANTITY', 'PRICE'].map((name) => fields.get(`NEW_ITEM-${name}[1]`)),
    ['A-100', '2', '58.38'],
  );
});

for (const generation of ['12', '7.10']) {
  test(`punchout by cXML uses the session’s basket and posts the order message back (ICM ${generation})`, async (t) => {
    const { page, sandbox, url, returnUrl, transfer } = await openPunchoutSite(t, { generation });
    await page.goto(`${url}?${sandbox.startCxmlPunchout(BUYER, returnUrl)}`);
    await shows(page, 'bdi[part=name]', 'Business Buyer');
    await addKettle(page, '1');
    assert.deepEqual([page.url(), sandbox.baskets().length], [url, 1]);
    assert.match((await transfer()).get('cXML-urlencoded'), /^<cXML>.*<SupplierPartID>A-100</);
  });
}

async function assertClosed(page) {
  await page.getByText('Signing in did not work').waitFor();
  await eventually(async () => assert.equal(await page.getByRole('button', { name: 'Add to cart' }).count(), 0));
  assert.equal(
    await page.evaluate(() => window.icmElements.basket.add('A-100').catch(({ code }) => code)),
    'sign-in-failed',
  );
}

test('a failed entry names its cause and leaves nothing to shop with, also after a reload', async (t) => {
  const { page, sandbox, url, ociLink, problems } = await openPunchoutSite(t);
  for (const [link, cause] of [
    [ociLink({ HOOK_URL: 'javascript:alert(1)' }), /return address is no http/],
    [ociLink({ HOOK_URL: '' }), /return address is no http/],
    [ociLink({ PASSWORD: 'wrong-one' }), /password is wrong/],
    [`${url}?access-token=abcdefg`, /needs both sid and access-token/],
  ]) {
    problems.length = 0;
    await page.goto(link);
    await assertClosed(page);
    assert.match(problems.join(), cause);
    assert.equal(page.url(), url);
  }
  await page.reload();
  await assertClosed(page);
  assert.deepEqual(sandbox.baskets(), []);

  await page.goto(ociLink());
  await addKettle(page, '1');
});

test('two visits in one browser each return their own basket to their own address', async (t) => {
  const { page, context, url, returnUrl, ociLink, transfer } = await openPunchoutSite(t);
  const open = async (address) => {
    const tab = await context.newPage();
    await tab.goto(address);
    await tab.getByRole('button', { name: 'Transfer cart' }).waitFor();
    return tab;
  };
  await page.goto(ociLink({ HOOK_URL: `${returnUrl}/first` }));
  await addKettle(page, '1');
  const second = await open(ociLink({ HOOK_URL: `${returnUrl}/second` }));
  await addKettle(second, '1');
  await page.reload();
  await addKettle(page, '2');
  // As if by a link in the first visit's tab.
  await addKettle(await open(url), '3');

  const sent = async (tab) => transfer(tab).then((post) => [post.path, post.get('NEW_ITEM-QUANTITY[1]')]);
  assert.deepEqual(await sent(page), ['/return/first', '3']);
  assert.deepEqual(await sent(second), ['/return/second', '1']);
});

test('a visit whose buyer another visit has replaced adds nothing to that one’s basket', async (t) => {
  const { page, context, sandbox, ociLink } = await openPunchoutSite(t);
  sandbox.addCustomer({ login: 'b@example.com', password: 'sandbox', firstName: 'B', lastName: 'B', companyName: 'B' });
  await page.goto(ociLink());
  await addKettle(page, '1');
  const second = await context.newPage();
  await second.goto(ociLink({ USERNAME: 'b@example.com' }));
  await addKettle(second, '1');
  await eventually(async () => assert.equal(await page.getByRole('button', { name: 'Add to cart' }).count(), 0));
  assert.equal(
    await page.evaluate(() => window.icmElements.basket.add('A-100').catch(({ code }) => code)),
    'sign-in-failed',
  );
  assert.deepEqual(linesIn(sandbox), [['1 A-100'], ['1 A-100']]);
});

test('OCI’s FUNCTION=DETAIL opens the product, within the visit', async (t) => {
  const { page, url, ociLink } = await openPunchoutSite(t);
  await page.goto(ociLink({ FUNCTION: 'DETAIL', PRODUCTID: 'A/B #1' }));
  await page.waitForURL(new URL('/p/A%2FB%20%231', url).href);
  await page.getByRole('button', { name: 'Transfer cart' }).waitFor();
});
