import { expect } from 'chai';
import {
  eventually,
  expectAccessible,
  find,
  mount,
  openShop,
  recordConsole,
  recordEvents,
  shows,
  textOf,
  type,
} from '../../../../test/helpers.js';

const NAME_AND_PRICE = '<icm-product-name></icm-product-name> <icm-product-price></icm-product-price>';

describe('<icm-product>', () => {
  it('serves its children with one request of each kind, and a child’s own SKU wins', async () => {
    const shop = await openShop();
    const root = mount(
      `<icm-product sku=" A-100 ">${NAME_AND_PRICE} ${NAME_AND_PRICE} <icm-product-price sku="D-400"></icm-product-price></icm-product>`,
    );
    await shows(root, 'Gooseneck Kettle $79.00 Gooseneck Kettle $79.00 $36.00');
    const resources = (await shop.call('requests')).map(({ resource }) => resource);
    expect(resources).to.have.members(['configurations', 'productprices', 'products/A-100']);
  });

  it('shows nothing of the old SKU after a change, even when its answer comes late', async () => {
    const shop = await openShop();
    await shop.fail({ resource: 'products/A-100', delay: 500 });
    const root = mount(
      `<icm-product sku="A-100">${NAME_AND_PRICE}</icm-product><p><icm-product-name sku="A-100"></icm-product-name></p>`,
    );
    const product = find(root, 'icm-product');
    await shows(product, /\$79\.00$/);
    product.sku = 'D-400';
    await new Promise(requestAnimationFrame);
    expect(textOf(product)).to.not.contain('79');
    await shows(find(root, 'p'), 'Gooseneck Kettle');
    await shows(product, 'Glass Carafe $36.00');
  });

  it('resets quantity and errors when the SKU changes, and says what changed', async () => {
    await openShop();
    const events = recordEvents('icm-product-change');
    const product = mount(
      '<icm-product sku="C-300" quantity="2"><icm-quantity></icm-quantity></icm-product>',
    ).firstChild;
    const input = await eventually(() => find(product, 'input[aria-valuemax="3"]').closest('input'));
    expect(input.value).to.equal('2');
    type(input, '7');
    await shows(product, 'The maximum is 3.');
    product.setAttribute('sku', 'A-100');
    await shows(product, '');
    expect(input.value).to.equal('1');
    expect(events.map(({ detail }) => detail)).to.eql([
      { sku: 'C-300', quantity: 7, changed: 'quantity' },
      { sku: 'A-100', quantity: 1, changed: 'sku' },
    ]);
  });

  it('logs an unknown SKU once, leaves its neighbour alone, and recovers with a new SKU', async () => {
    await openShop({ badSku: 'fail' });
    const lines = recordConsole();
    const errors = recordEvents('icm-error');
    const root = mount(
      `<icm-product sku="NOPE">${NAME_AND_PRICE}</icm-product><icm-product sku="A-100">${NAME_AND_PRICE}</icm-product>`,
    );
    await shows(root, 'Product unavailable Price unavailable Gooseneck Kettle $79.00');
    expect(lines).to.eql([
      '[icm-elements] Unknown SKU "NOPE" in channel Demo-Site. Check the sku attribute, and that the product is online.',
    ]);
    expect(errors.map(({ target, detail }) => [target === root.firstChild, detail.code, detail.sku])).to.eql([
      [true, 'unknown-sku', 'NOPE'],
    ]);
    expect(root.firstChild.matches(':state(failed)')).to.equal(true);
    await expectAccessible(root);
    root.firstChild.sku = 'D-400';
    await shows(root.firstChild, 'Glass Carafe $36.00');
    expect(root.firstChild.matches(':state(failed)')).to.equal(false);
  });

  it('fetches details only near the viewport, but prices at once', async () => {
    const shop = await openShop();
    const root = mount(
      `<icm-product-name sku="B-200"></icm-product-name><div style="height:5000px"></div><icm-product sku="A-100">${NAME_AND_PRICE}</icm-product>`,
    );
    await shows(root, 'Ceramic Dripper $79.00');
    expect(await shop.calls('products/A-100')).to.eql([]);
    root.lastChild.scrollIntoView();
    await shows(root.lastChild, 'Gooseneck Kettle $79.00');
  });

  it('hands a moved child to its new parent, and keeps working when moved itself', async () => {
    await openShop();
    const root = mount(
      '<icm-product sku="A-100"><icm-product-price></icm-product-price></icm-product><icm-product sku="D-400"></icm-product>',
    );
    const [first, second] = root.children;
    await shows(first, '$79.00');
    second.append(first.firstChild);
    await shows(second, '$36.00');
    root.prepend(second);
    second.sku = 'C-300';
    await shows(second, '$119.00');
  });

  it('loads again when the network returns', async () => {
    const shop = await openShop();
    recordConsole();
    await shop.fail({ status: 503 });
    const root = mount(`<icm-product sku="A-100">${NAME_AND_PRICE}</icm-product>`);
    await shows(root, 'Product unavailable Price unavailable');
    await shop.call('clearFaults');
    window.dispatchEvent(new Event('online'));
    await shows(root, 'Gooseneck Kettle $79.00');
  });

  it('warns once of a missing SKU', async () => {
    await openShop();
    const lines = recordConsole();
    mount(
      `<icm-product>${NAME_AND_PRICE}</icm-product><icm-product-image></icm-product-image><icm-product-image></icm-product-image>`,
    );
    await eventually(() => expect(lines).to.have.lengthOf(2));
    expect(lines.join()).to.contain('<icm-product> has no product. Give it a sku attribute.');
    expect(lines.join()).to.contain('<icm-product-image> has no product');
  });

  it('names an author’s quantity, sort key or field that cannot work', async () => {
    await openShop();
    const lines = recordConsole();
    mount(`<icm-product-card sku="CUP-ESP" quantity="3"></icm-product-card><icm-add-to-cart sku="A-100" quantity="two"></icm-add-to-cart>
      <icm-if sku="B-200" field="price.amount > 10"></icm-if><icm-product-value sku="B-200" field="product.brand"></icm-product-value>
      <icm-product-list sku="LOST" links="accessory"></icm-product-list><icm-product-list search="mug" sort="price"></icm-product-list>`);
    const causes = [
      '"3" cannot be ordered of CUP-ESP. Use 2 to 100, in steps of 2',
      '"two" cannot',
      '> 10" is no context field',
      'brand" names no field',
      'Unknown SKU "LOST"',
      'no sort="price"',
    ];
    for (const cause of causes) await eventually(() => expect(lines.join('\n')).to.contain(cause));
    expect(lines).to.have.lengthOf(causes.length);
  });
});
