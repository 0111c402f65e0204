// What the PWA asks for, beside that which the kit does.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './helpers.js';

const below = ({ uri }) => uri.replace('Demo-Site/-/', '');
const skusOf = ({ elements }) => elements.map(({ uri }) => uri.split('/').at(-1));

test('a category is found by its path or its reference, and products name theirs', async (t) => {
  const { call } = await open(t);
  const coffee = (await call('categories/coffee', { app: '-;loc=de_DE' })).body;
  assert.deepEqual(
    coffee.subCategories.map(({ name }) => name),
    ['Zubereitung', 'Vorrat'],
  );
  const brewing = (await call(`categories/${coffee.subCategories[0].categoryRef}`)).body;
  assert.deepEqual(
    [brewing.categoryPath.map(({ id }) => id), brewing.hasOnlineSubCategories, brewing.images[0].viewID],
    [['coffee', 'brewing'], false, 'front'],
  );
  const [stub] = (await call(`${below(brewing)}/products?attrs=defaultCategory`)).body.elements;
  const { defaultCategory } = (await call(below(stub))).body;
  assert.deepEqual([defaultCategory.categoryPath, stub.attributes[0].value], [brewing.categoryPath, defaultCategory]);
  for (const part of ['', '/products', '/productfilters'])
    assert.equal((await call(`categories/brewing${part}`)).status, 404);

  const menu = 'categories?view=tree&limit=2&omitHasOnlineProducts=true&imageView=NO-IMAGE';
  const [root] = (await call(menu)).body.elements;
  assert.deepEqual([root.subCategories.length, root.images, root.hasOnlineProducts], [2, undefined, undefined]);
});

test('each facet counts the products that its link leads to, and its link then deselects it', async (t) => {
  const { call } = await open(t);
  for (const path of [
    'productfilters?MasterSKU=MUG',
    'productfilters?searchTerm=mug',
    'categories/home/table/productfilters',
  ]) {
    const facets = (await call(path)).body.elements;
    assert.ok(facets.length, path);
    for (const { id, filterEntries } of facets) {
      for (const { name, count, link, hits } of filterEntries.filter(({ selected }) => !selected)) {
        assert.equal((await call(below(hits))).body.total, count);
        const after = (await call(below(link))).body.elements.find((each) => each.id === id);
        const chosen = after.filterEntries.findLast(({ selected }) => selected);
        assert.deepEqual([chosen.name, chosen.selected, below(chosen.link).replace(/\?$/, '')], [name, true, path]);
      }
    }
  }
  assert.deepEqual(skusOf((await call('products?MasterSKU=MUG&colour=sage_or_ink&size=L')).body), [
    'MUG-SAGE-L',
    'MUG-INK-L',
  ]);
});

test('reviews make up the product’s rating', async (t) => {
  const { call } = await open(t);
  const product = (await call('products/B-200')).body;
  const links = (await call('products/B-200/reviews?own=false')).body.elements;
  const stars = await Promise.all(links.map(async (link) => (await call(below(link))).body.rating));
  assert.deepEqual(
    [stars.length, (stars.reduce((a, b) => a + b) / stars.length).toFixed(1)],
    [product.numberOfReviews, product.roundedAverageRating],
  );
  for (const path of ['B-200/reviews?own=true', 'NO-IMAGE/reviews'])
    assert.equal((await call(`products/${path}`)).body.elements, undefined);
  for (const path of ['NOPE/reviews', 'B-200/reviews/nope']) assert.equal((await call(`products/${path}`)).status, 404);
});

test('the home page’s include features products, and other includes and view contexts are empty', async (t) => {
  const { sandbox, call } = await open(t);
  const home = 'includes/include.homepage.content.pagelet2-Include';
  const [{ configurationParameters }] = (await call(`cms/${home}`)).body.pagelets;
  assert.ok(configurationParameters.Products.value.includes('A-100@Demo'));
  for (const path of [
    'includes/include.footer.pagelet2-Include',
    'viewcontexts/viewcontext.include.product.base.top@app_sf_base_cm/entrypoint',
  ]) {
    const { status, body } = await call(`cms/${path}`);
    assert.deepEqual([status, body.pagelets], [200, undefined]);
  }
  for (const path of ['includes/nope', 'viewcontexts/nope/entrypoint'])
    assert.equal((await call(`cms/${path}`)).status, 404);

  const token = sandbox.tokenFor('private@example.com');
  const { pgid } = (await call('personalization', { token })).body;
  assert.equal((await call(`cms;pgid=${pgid}/${home}`, { token })).status, 200);
  assert.equal((await call(`cms;pgid=stale/${home}`, { token })).status, 400);
});

test('countries are named in the locale, and have their regions', async (t) => {
  const { call } = await open(t);
  const { headers, body } = await call('countries', { app: '-;loc=fr_FR' });
  assert.deepEqual(
    [headers.get('content-type'), body.data[1]],
    ['application/vnd.intershop.country.v1+json', { id: 'DE', name: 'Allemagne' }],
  );
  assert.deepEqual((await call('countries/US/main-divisions')).body.data.at(-1), { id: 'OR', name: 'Oregon' });
  assert.deepEqual((await call('countries/CH/main-divisions')).body.data, []);
  assert.equal((await call('countries/XX/main-divisions')).status, 404);
});

test('a basket can be paid by invoice, and each of its discounts names a promotion', async (t) => {
  const { call, shopper } = await open(t, { shippingCost: 495 });
  const { add, token } = await shopper();
  await add(['A-100', 1]);
  const methods = (await call('baskets/current/eligible-payment-methods?include=paymentInstruments', { token })).body;
  assert.equal(methods.included.paymentInstruments[methods.data[0].paymentInstruments[0]].paymentMethod, 'INVOICE');

  for (const code of ['SAVE5', 'SHIPFREE'])
    await call('baskets/current/promotioncodes', { method: 'POST', token, json: { code } });
  const { data, included } = (await call('baskets/current?include=discounts', { token })).body;
  const describe = async ([id]) => {
    const { amount, promotion } = included.discounts[id];
    return [amount.gross.value, (await call(`promotions/${promotion}`)).body.title];
  };
  assert.deepEqual(await describe(data.discounts.valueBasedDiscounts), [5, '<b>Five</b> off']);
  assert.deepEqual(await describe(data.discounts.shippingBasedDiscounts), [4.95, 'Free shipping']);
});

test('a customer has no orders and no notifications, and a stranger may not ask', async (t) => {
  const { sandbox, call } = await open(t);
  const [person, buyer] = ['private', 'business'].map((name) => sandbox.tokenFor(`${name}@example.com`));
  assert.deepEqual((await call('orders', { token: person })).body.data, []);
  assert.equal((await call('orders')).status, 401);
  for (const [path, token] of [
    ['privatecustomers/-/notifications/price', person],
    ['customers/C-business/users/-/notifications/stock', buyer],
  ])
    assert.deepEqual((await call(path, { token })).body, { type: 'ResourceCollection' });
});

test('a business user is a buyer without cost centers', async (t) => {
  const { sandbox, call } = await open(t);
  const token = sandbox.tokenFor('business@example.com');
  const ask = (path) => call(`customers/C-business/users/${path}`, { token });
  assert.equal((await ask('business%40example.com/roles')).body.userRoles[0].roleID, 'APP_B2B_BUYER');
  assert.deepEqual((await ask('business%40example.com/costcenters')).body, { type: 'ResourceCollection' });
  assert.equal((await ask('other%40example.com/costcenters')).status, 404);
});
