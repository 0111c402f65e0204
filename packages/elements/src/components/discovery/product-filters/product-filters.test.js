import { sendKeys, setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  choose,
  control,
  eventually,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  textOf,
} from '../../../../test/helpers.js';

const page = (attributes = 'category="home"') =>
  mount(
    `<icm-product-filters for="p"></icm-product-filters><icm-product-list id="p" page-size="1" ${attributes}></icm-product-list>`,
  ).children;
const counts = (list, count) => shows(find(list, '[role=status]'), new RegExp(`^${count} (product|result)`));
const chips = (filters, ...labels) => eventually(() => expect(findAll(filters, '.chip').map(textOf)).to.eql(labels));
const settled = (filters) => eventually(() => expect(filters.matches(':state(loading)')).to.equal(false));

describe('<icm-product-filters>', () => {
  it('narrows its list by each kind of facet, keeps the focus, and takes choices back', async () => {
    await openShop();
    const [filters, list] = page();
    const stoneware = await control(filters, 'Stoneware');
    stoneware.focus();
    await sendKeys({ type: ' ' });
    await counts(list, 7);
    await settled(filters);
    expect(focused() === stoneware).to.equal(true);
    await press(filters, 'Table');
    await counts(list, 6);
    choose(await control(filters, 'Price'), '$0 – $20 (4)');
    await press(filters, 'Sage');
    await counts(list, 2);
    await chips(filters, 'Table', 'Sage', 'Stoneware', '$0 – $20');
    await expectAccessible(filters);

    (await control(filters, 'Remove Color: Sage')).focus();
    await sendKeys({ press: 'Enter' });
    await counts(list, 4);
    expect(textOf(focused())).to.equal('Stoneware');
    await press(filters, 'Clear all');
    await counts(list, 21);
    await chips(filters);
    await press(filters, 'Show all 5');
    await control(filters, 'Enamelled cast iron');
  });

  it('loses no click while ICM is slow, and lets no late answer win', async () => {
    const shop = await openShop();
    const [filters, list] = page();
    const [stoneware, glass, linen] = await Promise.all(
      ['Stoneware', 'Borosilicate', 'Washed'].map((name) => control(filters, name)),
    );
    await counts(list, 21);
    await shop.fail({ resource: 'categories/home', delay: 500, times: 2 });
    for (const box of [stoneware, glass, linen, glass]) {
      box.click();
      await filters.updateComplete;
    }
    await counts(list, 10);
    await new Promise((resume) => setTimeout(resume, 700));
    await chips(filters, 'Stoneware', 'Washed linen');
    await counts(list, 10);
  });

  it('keeps a pinned filter, in German, and starts afresh with a new search', async () => {
    await openShop({ facetSelection: 'single', facetSwatches: 'image' }, { locale: 'de_DE' });
    const [filters, list] = page('category="home" filter="Material=Stoneware"');
    await press(filters, 'Salbei');
    await shows(list, /^3 Produkte/);
    expect(textOf(filters)).not.to.contain('Material');
    await press(filters, 'Alle entfernen');
    await shows(list, /^7 Produkte/);
    await press(filters, 'Salbei');
    await chips(filters, 'Salbei');
    list.search = 'vase';
    await shows(list, /^2 Treffer/);
    await chips(filters);
  });

  it('offers another try when ICM fails', async () => {
    recordConsole();
    const shop = await openShop();
    await shop.call('configure', { maintenance: true });
    const [filters] = page();
    await shows(filters, /could not be loaded/);
    await expectAccessible(filters);
    await shop.call('configure', { maintenance: false });
    await press(filters, 'Try again');
    await control(filters, 'Stoneware');
  });

  it('stands in a sheet on a phone, which tells the new count', async () => {
    const size = { width: innerWidth, height: innerHeight };
    await setViewport({ width: 375, height: 700 });
    try {
      await openShop({ facetSelection: 'multiple' });
      const [filters] = page();
      await press(filters, 'Filters');
      await press(filters, 'Stoneware');
      await shows(find(filters, 'dialog [role=status]'), '7 products');
      await expectAccessible(filters);
      await press(filters, 'Show 7 products');
      await eventually(() => expect(textOf(focused())).to.equal('Filters (1)'));
    } finally {
      await setViewport(size);
    }
  });
});
