import { expect } from 'chai';
import {
  control,
  eventually,
  expectAccessible,
  findAll,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  textOf,
} from '../../../../test/helpers.js';

let channels = 0;

/** A channel of its own gives each test its own list. */
async function open(skus, settings) {
  const channel = `Site-${++channels}-${Date.now()}`;
  await openShop({ channel, products: 9 }, { features: 'compare', ...settings });
  const key = `icm-elements:compare:${channel}`;
  return {
    key,
    show: () =>
      mount(
        `${skus.map((sku) => `<icm-add-to-compare sku="${sku}"></icm-add-to-compare>`).join('')}<icm-compare></icm-compare>`,
      ),
  };
}

const namesIn = (root, ...names) =>
  eventually(() => expect(findAll(root, 'icm-product-name').map(textOf)).to.eql(names));
const entry = (sku, age = 0) => ({ sku, family: sku, time: Date.now() - age });

describe('compare', () => {
  it('marks the attributes that differ', async () => {
    const root = (await open(['A-100', 'C-300'])).show();
    await shows(root, /Nothing to compare yet/);
    for (const button of [...root.children].slice(0, 2)) await press(button, 'Compare');
    await namesIn(root, 'Gooseneck Kettle', 'Hand Grinder');
    const rows = (selector) => findAll(root, `${selector} > th`).map(textOf);
    await eventually(() => expect(rows('[part~=differs]')).to.include('Capacity≠'));
    expect(rows('[part=row]')).to.include('Manufacturer');
    await shows(root, /Price \$79\.00 Add to cart \$119\.00/);
    await expectAccessible(root);
    await press(root, 'Only differences');
    await eventually(() => expect(rows('[part=row]')).to.eql([]));
    await press(root, 'Remove: Gooseneck');
    await namesIn(root, 'Hand Grinder');
    expect((await control(root, 'Compare')).ariaPressed).to.equal('false');
  });

  it('holds eight products, and says so to a ninth', async () => {
    const root = (await open(Array.from({ length: 9 }, (_, index) => `GEN-${index + 1}`))).show();
    for (const button of [...root.children].slice(0, 9)) await press(button, 'Compare');
    await shows(root.children[8], /up to 8 products/);
    expect(findAll(root, 'th[scope=col]').length).to.equal(8);
  });

  for (const damage of [
    '{',
    'null',
    '{"version":1,"value":{"length":3}}',
    '{"version":1,"value":[null,7,{"sku":{}},{"sku":"A-100"}]}',
  ]) {
    it(`starts afresh from ${damage}`, async () => {
      const { key, show } = await open(['A-100']);
      localStorage.setItem(key, damage);
      const root = show();
      await press(root, 'Compare');
      await namesIn(root, 'Gooseneck Kettle');
    });
  }

  it('keeps products for as long as the retention says', async () => {
    const lines = recordConsole();
    const value = [entry('A-100', 3 * 3_600_000), entry('B-200', 60_000)];
    for (const [compareRetention, names, area] of [
      ['2h', ['Ceramic Dripper'], localStorage],
      ['forever', ['Gooseneck Kettle', 'Ceramic Dripper'], localStorage],
      ['session', [], sessionStorage],
      ['soon', [], sessionStorage],
    ]) {
      const { key, show } = await open(['D-400'], { compareRetention });
      localStorage.setItem(key, JSON.stringify({ version: 1, value }));
      const root = show();
      await press(root, 'Compare');
      await namesIn(root, ...names, 'Glass Carafe');
      expect([localStorage, sessionStorage].map((each) => JSON.parse(each.getItem(key))?.value.length)).to.eql(
        [localStorage, sessionStorage].map((each) => (each === area ? names.length + 1 : undefined)),
      );
      root.remove();
    }
    expect(lines.join()).to.match(/compare-retention is "soon"/);
  });
});
