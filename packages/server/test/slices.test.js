import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openRenderer, price, textOf, withoutShadowRoots } from './helpers.js';
import { HTML, openProxy, PAGE } from './proxy-helpers.js';

const HEAVY = {
  'much text': '<p>Words, and <a href="/more">a link</a>.</p>\n'.repeat(30_000) + PAGE,
  'many cards': Array.from(
    { length: 1500 },
    (_, index) => `<icm-product-card sku="A-100" quantity="${index + 1}"></icm-product-card>`,
  ).join(''),
  'a long list': `<icm-product-list skus="A-100,B-200"><template>${'<icm-product-name></icm-product-name>'.repeat(4000)}</template></icm-product-list>`,
};

for (const [name, heavy] of Object.entries(HEAVY)) {
  test(`a page with ${name} lets a later one go first`, async (t) => {
    const pages = { '/warm': '<icm-product-card sku="A-100"></icm-product-card>', '/light': PAGE };
    const { get, service } = await openProxy(t, ({ url }, response) => response.writeHead(200, HTML).end(pages[url]), {
      deadline: 120_000,
    });
    for (const path of Object.keys(pages)) await get(path);
    let isDone = false;
    const pending = fetch(`${service.url}/_icm/render`, { method: 'POST', body: heavy }).finally(() => (isDone = true));
    let served = 0;
    for (; !isDone; served++) assert.equal(textOf(String((await get('/light')).body)), '$79.00');
    const response = await pending;
    await response.arrayBuffer();
    assert.equal(response.headers.get('x-icm-render'), 'rendered');
    assert.ok(served >= 8, `Only ${served} pages were served meanwhile.`);
  });
}

test('a page reads the same wherever its parsing is put down', async (t) => {
  const { renderer } = await openRenderer(t);
  const tail = `😀\r\n<!-- ${price('B-200')} --><script>"</scrip"</script>&notin;<icm-product-price\r\nsku="A&#45;100"></icm-product-price>`;
  for (const boundary of [8192, 9 * 8192]) {
    for (let shift = 0; shift <= tail.length; shift++) {
      const page = ' '.repeat(boundary - shift) + tail;
      const { html } = await renderer.render(page);
      assert.deepEqual([textOf(html.trim()), withoutShadowRoots(html) === page], ['😀 ∉ $79.00', true]);
    }
  }
});
