import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Renderer } from '@icm-elements/server';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import fc from 'fast-check';
import { html } from 'lit';
import { elementsIn, listen, openRenderer, price, stateIn, textOf } from './helpers.js';

test('a page reads right, from one batch of prices and one of stock', async (t) => {
  const { read, calls } = await openRenderer(t);
  const page = `<icm-product sku="A-100"><h2><icm-product-name></icm-product-name></h2><icm-product-price></icm-product-price>
    <icm-product sku="E-500"><icm-product-availability></icm-product-availability><icm-add-to-cart></icm-add-to-cart></icm-product>
    <icm-if field="stock.inStock">Here<b slot="else">Gone</b></icm-if></icm-product><p>Now ${price('B-200')}.</p>`;
  assert.equal(await read(page), 'Gooseneck Kettle $79.00 Out of stock Sold out Here Now $24.00 instead of $32.00 .');
  assert.deepEqual(
    [calls('productprices').length, calls('inventories').length, calls('products/B-200').length],
    [1, 1, 0],
  );
});

test('an element may depend on one further down', async (t) => {
  const { read } = await openRenderer(t);
  const parent = `<icm-product><icm-product-price without-list-price></icm-product-price>
    <icm-product sku="A-100" propagate quantity="2"></icm-product><icm-product sku="B-200" propagate></icm-product></icm-product>`;
  assert.equal(await read(parent), '$182.00');
  const master =
    '<icm-product sku="MUG"><icm-product-sku></icm-product-sku><icm-product-variations></icm-product-variations></icm-product>';
  assert.match(await read(master), /^MUG-\w+-\w+ /);
});

test('only the current choice is selected', async (t) => {
  const { renderer } = await openRenderer(t);
  const { html } = await renderer.render('<icm-product-variations sku="MUG-SAGE-S"></icm-product-variations>');
  const chosen = elementsIn(html).filter(({ attrs }) =>
    attrs.some(({ name }) => ['selected', 'checked'].includes(name)),
  );
  assert.equal(chosen.length, 2);
});

test('lists show cards or the author’s template, with no request for a tile', async (t) => {
  const { read, renderer, sandbox } = await openRenderer(t, {}, { products: 30 });
  const list = '<icm-product-list category="generated" page-size="2" page="2" without-sorting without-paging>';
  assert.match(
    await read(`${list}</icm-product-list>`),
    /\$13\.99 In stock Add to cart .* \$14\.99 In stock Add to cart$/,
  );
  const page = `<div>${list}<template><icm-product-sku></icm-product-sku></div>: <icm-product-price></icm-product-price></template></icm-product-list></div>`;
  const { html } = await renderer.render(page);
  assert.match(textOf(html), /GEN-3 : \$13\.99 GEN-4 : \$14\.99$/);
  assert.equal((await renderer.render(html)).html, html);
  assert.deepEqual(
    sandbox.requests.filter(({ resource }) => resource.startsWith('products/')),
    [],
  );
});

test('every element renders, on either generation, and twice changes nothing', async (t) => {
  const tags = Object.keys(await import('@icm-elements/elements'))
    .filter((name) => name.startsWith('Icm') && !['IcmHandover', 'IcmError'].includes(name))
    .map((name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase());
  for (const generation of ['12', '7.10']) {
    const { renderer, sandbox } = await openRenderer(t, {}, { generation, customFields: 'merged' });
    for (const sku of ['A-100', 'APRON', 'SET-BREW', 'KIT-POUR', 'NOPE']) {
      const page = `<icm-product sku="${sku}">${tags.map((tag) => `<${tag}></${tag}>`).join('')}</icm-product>`;
      const { html, outcome } = await renderer.render(page);
      assert.equal(outcome, 'rendered');
      for (const tag of tags) assert.ok(html.includes(`<${tag}><template shadowrootmode="open">`), tag);
      assert.deepEqual(await renderer.render(html), { html, outcome: 'unchanged', warnings: [] });
    }
    const personal = sandbox.requests.filter(
      ({ resource, headers }) => /^(token|baskets|customers)/.test(resource) || headers['authentication-token'],
    );
    assert.deepEqual(personal, []);
  }
});

test('the data-icm form renders too, and takes no attribute but the element’s', async (t) => {
  const { renderer, read } = await openRenderer(t);
  const page = `<div data-icm="shop" data-currency="EUR"><p data-icm="product" data-sku=" ”A-100″ " data-onclick="x()">
    <span data-icm="icm-product-price">&nbsp;</span></p></div><span data-icm="product-price" data-sku="B-200" data-without-list-price="true"></span>`;
  const { html } = await renderer.render(page);
  assert.equal(textOf(html), '€74.00 $24.00');
  assert.doesNotMatch(html, / onclick/);
  assert.equal((await renderer.render(html)).html, html);
  const inner = '<span data-icm="product-price"></span>';
  assert.equal(
    await read(
      `<div data-icm="shop" data-url="https://elsewhere.example"><div data-icm="product" data-sku="A-100">${inner}</div></div>`,
    ),
    '',
  );
  assert.equal(
    await read(
      `<icm-product sku="A-100"><table data-icm="product" data-sku="B-200"><tr><td>${inner}</table></icm-product>`,
    ),
    '',
  );
});

test('basket and account elements say nothing of any shopper', async (t) => {
  const { read } = await openRenderer(t);
  const shells = ['basket', 'basket-count', 'basket-total', 'account', 'login'].map(
    (name) => `<icm-${name}></icm-${name}>`,
  );
  assert.equal(await read(shells.join('')), '');
});

test('ICM’s texts stay text, and its HTML is sanitised', async (t) => {
  const { renderer } = await openRenderer(t);
  const { html } = await renderer.render('<icm-product-detail sku="XSS-1" with-schema></icm-product-detail>');
  const elements = elementsIn(html);
  const scriptTypes = elements.filter(({ tagName }) => tagName === 'script').map(({ attrs }) => attrs[0].value);
  assert.deepEqual(scriptTypes, ['application/json', 'application/ld+json']);
  for (const { tagName, attrs } of elements) {
    assert.ok(!['iframe', 'form', 'object', 'link'].includes(tagName), tagName);
    for (const { name, value } of attrs)
      assert.doesNotMatch(`${name}=${value}`, /^(on|style=)|^(href|src)=(?!http:\/\/127)(?!https:)/);
  }
  assert.match(stateIn(html).shops[0].answers['details XSS-1'].longDescription, /<script/);
});

test('the state holds what the page uses, and no more', async (t) => {
  const { renderer } = await openRenderer(t);
  await renderer.render('<icm-product-detail sku="A-100"></icm-product-detail>');
  const { version, shops } = stateIn(
    (await renderer.render(`${price('B-200')}<icm-product-name sku="A-100"></icm-product-name>`)).html,
  );
  assert.equal(version, 1);
  assert.deepEqual(Object.keys(shops[0].answers), ['configuration', 'price B-200', 'product A-100']);
  assert.doesNotMatch(JSON.stringify(shops), /longDescription|ownPrice|attributes/);
});

test('settings have the browser’s order, and concurrent pages never mix', async (t) => {
  const { read } = await openRenderer(t, { currency: 'USD' }, { latency: 5 });
  const button = '<icm-add-to-cart sku="A-100"></icm-add-to-cart>';
  const cases = [
    [`<html lang="de">${button}`, {}, 'In den Warenkorb'],
    [`<html lang="de">${button}`, { locale: 'fr_FR' }, 'Ajouter au panier'],
    [`<script src="/icm-elements.js" data-locale="en_US"></script>${button}`, { locale: 'fr_FR' }, 'Add to cart'],
    [
      `${price('A-100')}<icm-shop locale="de_DE" currency="EUR">${price('A-100')}</icm-shop>`,
      {},
      /^\$79\.00 \d\d,\d\d €$/,
    ],
  ];
  const runs = Array.from({ length: 40 }, (_, index) => cases[index % cases.length]);
  await Promise.all(
    runs.map(async ([page, settings, expected]) => assert.match(await read(page, { settings }), new RegExp(expected))),
  );
});

test('sku-from needs the page’s address, and a shop’s own provider needs the browser', async (t) => {
  const { read } = await openRenderer(t);
  const page = '<icm-product sku="A-100" sku-from="/p/:sku"><icm-product-sku></icm-product-sku></icm-product>';
  assert.equal(await read(page, { pageUrl: 'https://blog.example/p/B-200' }), 'B-200');
  assert.equal(await read(page, { pageUrl: 'https://blog.example/' }), 'A-100');
  assert.equal(await read(page), '');
  assert.equal(
    await read(
      '<icm-product sku="A-100"><my-tile sku="B-200"><icm-product-price></icm-product-price></my-tile></icm-product>',
    ),
    '',
  );
});

test('no markup makes it contact another host', async (t) => {
  const other = await listen(t, (_, response) => response.end('{}'));
  const { renderer, sandbox } = await openRenderer(t);
  const { html, warnings } = await renderer.render(
    `<icm-shop url="${other.url}">${price('A-100')}</icm-shop><icm-shop url="${sandbox.url}@${other.url.slice(7)}">${price('A-100')}</icm-shop>
     <icm-shop server-group=".." channel="..">${price('A-100')}</icm-shop><icm-shop channel="Nope">${price('A-100')}</icm-shop>${price('C-300')}`,
  );
  assert.equal(textOf(html).match(/\$/g).length, 1);
  assert.match(warnings.join(), /renders only for.*serves no shop/);
  const script = `<script data-url="${other.url}" data-channel="Demo-Site"></script>${price('A-100')}`;
  assert.equal((await renderer.render(script)).html, script);
  sandbox.fail({ resource: 'productprices', status: 302, headers: { location: other.url } });
  assert.equal((await renderer.render(price('B-200'))).outcome, 'failed');
  assert.deepEqual(other.requests, []);
});

test('it reaches ICM at its internal address, and links to the public one', async (t) => {
  const { sandbox } = await openRenderer(t);
  const { renderer } = await openRenderer(t, { url: 'https://shop.example', internalUrl: sandbox.url });
  const { html } = await renderer.render('<icm-product-card sku="A-100"></icm-product-card>');
  assert.match(html, /src="https:\/\/shop\.example\/INTERSHOP\/static/);
  assert.ok(!html.includes(sandbox.url));
});

test('a slow or failing ICM leaves the page as it came, and is not remembered', async (t) => {
  const page = price('A-100') + '<icm-product-name sku="B-200"></icm-product-name>';
  const slow = await openRenderer(t, { deadline: 200 });
  slow.sandbox.fail({ resource: 'products', mode: 'hang' });
  const late = await slow.renderer.render(page);
  assert.deepEqual([late.html, late.outcome, late.error.code], [page, 'failed', 'timeout']);

  const { renderer, sandbox, read } = await openRenderer(t);
  for (const [resource, status] of [
    ['productprices', 503],
    ['productprices', 403],
    ['configurations', 404],
  ]) {
    const failing = await openRenderer(t);
    failing.sandbox.fail({ resource, status });
    assert.equal((await failing.renderer.render(page)).outcome, 'failed');
    failing.sandbox.clearFaults();
    assert.match(await failing.read(page), /^\$79\.00 \w+/);
  }
  assert.equal(await read(price('NOPE') + price('A-100')), 'Price unavailable $79.00');
  assert.match((await renderer.render(price('NOPE'))).warnings[0], /Unknown SKU "NOPE"/);
  assert.equal(sandbox.requests.filter(({ resource }) => resource === 'products/NOPE').length, 1);
});

test('simultaneous misses share their requests', async (t) => {
  const { renderer, sandbox } = await openRenderer(t, {}, { latency: 20 });
  const pages = await Promise.all(
    Array.from({ length: 200 }, (_, index) =>
      renderer.render(`<h1>${index % 5}</h1><icm-product-card sku="A-100"></icm-product-card>`, {
        nonce: `n${index % 2}`,
      }),
    ),
  );
  for (const [index, { html }] of pages.entries())
    assert.match(html, new RegExp(`^<h1>${index % 5}</h1>.*nonce="n${index % 2}"`));
  assert.deepEqual(sandbox.requests.map(({ resource }) => resource).sort(), [
    'configurations',
    'inventories',
    'productprices',
    'products/A-100',
  ]);
});

test('a stale answer serves while it is renewed, but not for ever', async (t) => {
  const { read, renderer, sandbox } = await openRenderer(t);
  const page = '<icm-product-availability sku="A-100"></icm-product-availability>';
  let now = Date.now();
  t.mock.method(Date, 'now', () => now);
  assert.equal(await read(page), 'In stock');
  sandbox.setStock('A-100', 0);
  now += 61_000;
  const { html } = await renderer.render(page);
  assert.deepEqual([textOf(html), now - stateIn(html).shops[0].time], ['In stock', 61_000]);
  while ((await read(page)) !== 'Out of stock') await sleep(20);
  sandbox.configure({ maintenance: true });
  now += 301_000;
  assert.equal((await renderer.render(page)).outcome, 'failed');
});

test('an element that was rendered before comes out the same, in any company', async (t) => {
  const { renderer, sandbox } = await openRenderer(t);
  const parts = [
    '<icm-product-card sku="MUG"></icm-product-card>',
    '<icm-product-detail sku="MUG"></icm-product-detail>',
    '<icm-product-list category="home" page-size="2"></icm-product-list>',
    '<icm-product-price></icm-product-price>',
    '<icm-product sku="A-100"><icm-product-price></icm-product-price></icm-product>',
    '<icm-product sku="B-200"><icm-product-price></icm-product-price></icm-product>',
    '<icm-product sku="B-200"><icm-product-price without-list-price></icm-product-price></icm-product>',
    '<icm-product sku="A-100"><icm-product sku="B-200"></icm-product><icm-product-sku></icm-product-sku></icm-product>',
    '<icm-product sku="A-100"><icm-product sku="B-200"><icm-product-sku></icm-product-sku></icm-product></icm-product>',
    '<icm-product-card sku="MUG" id="other" data-track="1"></icm-product-card>',
    '<icm-product-schema sku="APRON"></icm-product-schema>',
    `<icm-shop locale="de_DE">${price('B-200')}</icm-shop>`,
    price('B-200'),
  ];
  const timeless = ({ html, warnings }) => [html.replace(/"time":\d+/g, ''), warnings.toSorted()];
  const pages = fc
    .shuffledSubarray(
      parts.filter((part) => !part.includes('-list')),
      { minLength: 1 },
    )
    .map((chosen) => chosen.join(''));
  await renderer.render(parts.join(''));
  await fc.assert(
    fc.asyncProperty(pages, fc.constantFrom(undefined, 'one', 'two'), async (page, nonce) => {
      const cold = new Renderer({ url: sandbox.url, channel: sandbox.channel, deadline: 20_000 });
      assert.deepEqual(timeless(await renderer.render(page, { nonce })), timeless(await cold.render(page, { nonce })));
    }),
    { seed: 20261218, numRuns: 25 },
  );
});

test('an element is not run again for another nonce, id or neighbour', async (t) => {
  const { renderer } = await openRenderer(t);
  const page = (id) =>
    `<icm-product-card sku="A-100" id="${id}"></icm-product-card><icm-product-card sku="NOPE"></icm-product-card>
     <icm-product sku="B-200"><h2>${id}</h2><icm-product-description></icm-product-description></icm-product>`;
  await renderer.render(page('a'), { nonce: 'first' });
  const [card, description] = ['card', 'description'].map((name) =>
    t.mock.method(globalThis.customElements.get(`icm-product-${name}`).prototype, 'render'),
  );
  const { html, warnings } = await renderer.render(page('b'), { nonce: '$&"' });
  assert.deepEqual(new Set(card.mock.calls.map((call) => call.this.sku)), new Set(['NOPE']));
  assert.equal(description.mock.callCount(), 0);
  assert.deepEqual(new Set(html.match(/<style[^>]*>/g)), new Set(['<style nonce="$&amp;&quot;">']));
  assert.match(warnings.join(), /Unknown SKU "NOPE"/);
});

test('JSON-LD is there on the first request, and follows its variants’ stock', async (t) => {
  const { renderer, sandbox } = await openRenderer(t, { cacheStale: 0 });
  const page = '<icm-product sku="APRON"><icm-product-schema></icm-product-schema></icm-product>';
  const availability = async () => {
    const { hasVariant } = JSON.parse(/ld\+json">(.*?)<\/script>/.exec((await renderer.render(page)).html)[1]);
    return hasVariant.find(({ sku }) => sku === 'APRON-SKY').offers.availability;
  };
  let now = Date.now();
  t.mock.method(Date, 'now', () => now);
  await renderer.render('<icm-product-availability sku="APRON-SKY"></icm-product-availability>');
  now += 40_000;
  assert.match(await availability(), /InStock/);
  sandbox.setStock('APRON-SKY', 0);
  now += 40_000;
  assert.match(await availability(), /OutOfStock/);
});

test('the cache is bounded', async (t) => {
  const { renderer } = await openRenderer(t, { cacheSize: 20 }, { products: 100 });
  const { html } = await renderer.render(Array.from({ length: 100 }, (_, index) => price(`GEN-${index + 1}`)).join(''));
  assert.equal(textOf(html).split(' ').length, 100);
  assert.ok(renderer.cachedAnswers <= 20);
});

test('an app’s own Lit SSR gives placeholders, which rendering then fills', async (t) => {
  const { read } = await openRenderer(t);
  const tags = [...globalThis.customElements.__definitions.keys()].filter((tag) => !['icm-basket-line'].includes(tag));
  const { html: staticHtml, unsafeStatic } = await import('lit/static-html.js');
  for (const tag of tags.map(unsafeStatic)) {
    assert.doesNotMatch(
      textOf(collectResultSync(render(staticHtml`<${tag} sku="A-100"></${tag}>`))),
      /unavailable|could not/i,
    );
  }
  const page = collectResultSync(
    render(html`<icm-product sku=${'A-100'}><icm-product-price></icm-product-price></icm-product>`),
  );
  assert.equal(textOf(page), '');
  assert.equal(await read(page), '$79.00');
});

test('reviews and warranties are rendered for anyone, and the state holds only the page on show', async (t) => {
  const { renderer } = await openRenderer(t, { features: 'rating' }, { reviewAuthors: 'all' });
  const { html } = await renderer.render(
    '<icm-product-detail sku="PRESS-1"><icm-product-reviews page-size="3"></icm-product-reviews></icm-product-detail>',
  );
  assert.match(
    textOf(html),
    /No added warranty 2-year breakage cover \+ \$6\.00 .* 31 reviews .* Ada Reed .* Anonymous .* Page 1 of 11/,
  );
  assert.doesNotMatch(html, /Cleo|Write a review/);
  const { version, shops } = stateIn(html);
  assert.deepEqual([version, shops[0].answers['reviews 1 3 PRESS-1'].reviews.length], [1, 3]);
});
