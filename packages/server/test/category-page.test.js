import assert from 'node:assert/strict';
import { test } from 'node:test';
import { elementsIn, openRenderer, stateIn, textOf } from './helpers.js';

const DRIVERS = '<icm-category-nav for="p"></icm-category-nav><icm-product-filters for="p"></icm-product-filters>';
const LISTS = [
  '<icm-product-list id="p" category="home" page-size="1" with-url></icm-product-list>',
  '<div id="p" data-icm="product-list" data-category="home" data-page-size="1" data-with-url="true"></div>',
];
const valueOf = ({ attrs }, wanted) => attrs.find(({ name }) => name === wanted)?.value;

test('a category page shows what its address asks for, with links to the categories', async (t) => {
  const { renderer } = await openRenderer(t);
  for (const list of LISTS) {
    const render = (query) => renderer.render(DRIVERS + list, { pageUrl: `https://blog.example/shop${query}` });
    const plain = await render('?ref=a%20b');
    const links = elementsIn(plain.html).map((each) => valueOf(each, 'href'));
    assert.equal(links.filter((href) => href === '/shop?ref=a%20b&p.category=home/table').length, 2);

    const { html, warnings } = await render('?p.category=home/kitchen&p.filter.Material=Oiled+oak');
    assert.deepEqual([warnings, stateIn(html).version], [[], 1]);
    assert.match(textOf(html), /Oiled oak Clear all .* 3 products .*Oak Board/);
    const current = elementsIn(html).filter((each) => valueOf(each, 'aria-current') === 'page');
    assert.deepEqual(
      current.map(({ childNodes }) => childNodes[0].value),
      ['Kitchen'],
    );
  }
});

test('a list that lives in the address links to its neighbouring pages', async (t) => {
  const { renderer } = await openRenderer(t);
  async function pageLinks(list, query) {
    const { html } = await renderer.render(list, query && { pageUrl: `https://blog.example/shop${query}` });
    return elementsIn(html)
      .map((each) => valueOf(each, 'href'))
      .filter((href) => /^(\/shop|\?)/.test(href));
  }
  assert.deepEqual(await pageLinks(LISTS[0], '?ref=a'), ['/shop?ref=a&p.page=2']);
  assert.deepEqual(await pageLinks(LISTS[1], '?p.sort=name-asc&p.page=2'), [
    '/shop?p.sort=name-asc',
    '/shop?p.sort=name-asc&p.page=3',
  ]);
  assert.deepEqual(await pageLinks(LISTS[0]), []);
  assert.deepEqual(await pageLinks(LISTS[0].replace(' with-url', ''), '?ref=a'), []);
});
