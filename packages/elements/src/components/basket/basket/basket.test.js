import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  addToBasket,
  choose,
  click,
  eventually,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  openShop,
  recordConsole,
  shows,
  textOf,
  type,
  usable,
} from '../../../../test/helpers.js';

async function basketWith(skus) {
  const root = mount(
    `<icm-basket></icm-basket><p><icm-basket-count></icm-basket-count> for <icm-basket-total items-only></icm-basket-total></p>`,
  );
  for (const sku of skus) await addToBasket(mount(`<icm-add-to-cart sku="${sku}"></icm-add-to-cart>`));
  await eventually(() => expect(findAll(root, '[part=name]:not([aria-label])')).to.have.lengthOf(skus.length));
  // A new token brings one more read, which must not see what a test does next.
  await find(root, 'icm-basket-line')?.store.whenIdle();
  return { basket: root.firstChild, summary: root.lastChild, lines: findAll(root, 'icm-basket-line') };
}

describe('<icm-basket>, <icm-basket-count> and <icm-basket-total>', () => {
  it('are empty without asking for a basket', async () => {
    const shop = await openShop();
    const { basket, summary } = await basketWith([]);
    await shows(basket, /^Your cart is empty/);
    await shows(summary, '0 for $0.00');
    expect((await shop.call('requests')).map(({ resource }) => resource)).to.eql(['configurations']);
    await expectAccessible(basket);
  });

  it('show lines with image, name and prices, and the totals', async () => {
    await openShop({ shuffle: true });
    const { basket, summary, lines } = await basketWith(['A-100', 'CUP-ESP']);
    expect(lines.map(textOf)).to.eql([
      'Gooseneck Kettle $79.00 $79.00 each Remove',
      'Espresso Cup $18.00 $9.00 each Remove',
    ]);
    await shows(find(basket, '[part=totals]'), /^Subtotal \$97\.00 .*Total \$[\d.]+ Includes \$[\d.]+ tax\./);
    await shows(summary, '3 for $97.00');
    await eventually(() => expect(findAll(basket, 'img').filter((image) => image.naturalWidth)).to.have.lengthOf(2));
    await expectAccessible(basket);
  });

  it('list rows that add up where prices are net', async () => {
    await openShop({ priceDisplay: 'net' });
    const { basket } = await basketWith(['B-200']);
    const cents = findAll(basket, 'dd').map((cell) => Number(textOf(cell).replace(/\D/g, '')));
    expect(findAll(basket, 'dt').map(textOf)).to.include('Tax');
    expect(cents.pop()).to.equal(cents.reduce((sum, each) => sum + each));
  });

  it('show a new quantity at once, and end with the last of many', async () => {
    const shop = await openShop();
    const { summary, lines } = await basketWith(['BEANS-250']);
    await shop.call('configure', { latency: 100 });
    for (let presses = 0; presses < 5; presses++) {
      find(lines[0], '[part=increase]').click();
      await lines[0].updateComplete;
    }
    expect(find(lines[0], 'input').value).to.equal('6');
    await shows(summary, '6 for $72.00');
    expect(await shop.lines()).to.eql(['6 BEANS-250']);
  });

  it('send no invalid quantity, and roll a refused one back with the reason', async () => {
    const shop = await openShop();
    recordConsole();
    const [line] = (await basketWith(['C-300'])).lines;
    type(find(line, 'input'), '4');
    await shows(line, /The maximum is 3\.$/);
    expect(await shop.calls('.*', 'PATCH')).to.eql([]);
    await shop.fail({
      method: 'PATCH',
      status: 422,
      body: JSON.stringify({ errors: [{ message: 'One for each household.' }] }),
    });
    type(find(line, 'input'), '2');
    await shows(line, /One for each household\.$/);
    expect(find(line, 'input').value).to.equal('1');
  });

  it('remove lines by keyboard, say so, and keep the focus in the basket', async () => {
    const shop = await openShop();
    const { basket, lines } = await basketWith(['A-100', 'D-400']);
    find(lines[0], '[part=remove]').focus();
    await sendKeys({ press: 'Enter' });
    await eventually(() => expect(textOf(focused())).to.equal('Glass Carafe'));
    await shows(basket, /^Gooseneck Kettle removed\. Undo/);
    await click(find(lines[1], '[part=remove]'));
    await eventually(() => expect(focused().part.value).to.equal('notice'));
    expect(await shop.lines()).to.eql([]);
  });

  it('show no figure in an outage, and come back on request', async () => {
    const shop = await openShop();
    recordConsole();
    const { basket, summary } = await basketWith(['A-100']);
    await shop.fail({ resource: 'baskets', status: 503 });
    document.dispatchEvent(new Event('visibilitychange'));
    await shows(basket, /^Your cart could not be loaded/);
    await shows(summary, '– for –');
    await expectAccessible(basket.parentElement);
    await shop.call('clearFaults');
    await click(find(basket, 'button'));
    await shows(summary, '1 for $79.00');
  });

  it('let the SKU stand in for a product that cannot be loaded', async () => {
    const shop = await openShop();
    await addToBasket(mount('<icm-add-to-cart sku="A-100"></icm-add-to-cart>'));
    await shop.fail({ resource: 'products', status: 404 });
    await shows(mount('<icm-shop locale="de_DE"><icm-basket></icm-basket></icm-shop>'), /^A-100 79,00 \$/);
  });

  it('undo a removal, quantity and all', async () => {
    const shop = await openShop();
    const { basket, lines } = await basketWith(['CUP-ESP']);
    await click(find(lines[0], '[part=remove]'));
    await shows(basket, /^Espresso Cup removed\. Undo Your cart is empty/);
    await expectAccessible(basket);
    await click(await usable(basket, '.remark button'));
    await shows(basket, /^Espresso Cup \$18\.00/);
    expect(await shop.lines()).to.eql(['2 CUP-ESP']);
  });

  it('say when an undo has failed, and offer it again', async () => {
    const shop = await openShop();
    recordConsole();
    const { basket, lines } = await basketWith(['CUP-ESP']);
    await click(find(lines[0], '[part=remove]'));
    await shows(basket, /Undo Your cart is empty/);
    await shop.fail({ method: 'POST', resource: 'baskets', status: 500, times: 1 });
    await click(await usable(basket, '.remark button'));
    await shows(basket, /^Espresso Cup removed\. Undo (Could not add this|No confirmation arrived)/);
    await click(await usable(basket, '.remark button'));
    await shows(basket, /^Espresso Cup \$18\.00/);
  });

  it('show and change a line’s variation, and put a refused one back', async () => {
    const shop = await openShop();
    recordConsole();
    const [line] = (await basketWith(['MUG-SAGE-S'])).lines;
    await shows(await usable(line, 'summary'), 'Color: Sage · Size: Small');
    await click(find(line, 'summary'));
    choose(findAll(line, 'select')[1], 'Large');
    await shows(line, /^Stoneware Mug, Sage, Large \$22\.00/);
    await expectAccessible(line.getRootNode().host);
    choose(find(line, 'select'), 'Clay');
    await shows(line, /Color: Sage · Size: Large .*This product is out of stock\.$/);
    expect([await shop.lines(), find(line, 'select').value]).to.eql([['1 MUG-SAGE-L'], 'sage']);
  });

  it('put ICM’s words beside the line concerned, or above all where there is none', async () => {
    const shop = await openShop();
    const { basket } = await basketWith([]);
    const look = mount(`<icm-product><icm-product sku="FILTER-100" quantity="9" propagate></icm-product>
      <icm-product sku="D-400" propagate></icm-product><icm-add-to-cart></icm-add-to-cart></icm-product>`);
    await usable(look, 'button');
    await look.querySelector('[sku=D-400]').context.load('stock');
    await shop.call('setStock', 'D-400', 0);
    await addToBasket(look);
    await shows(find(basket, '.remark'), 'Glass Carafe: This product is out of stock.');
    await shows(find(basket, 'icm-basket-line'), /^Paper Filters \$32\.50 .*adjusted to what is available\.$/);
  });

  it('say that the basket has expired, not that a line was removed', async () => {
    const shop = await openShop();
    recordConsole();
    const { basket, lines } = await basketWith(['A-100']);
    await shop.call('expireBaskets');
    await click(find(lines[0], '[part=increase]'));
    await shows(basket, /^Your cart has expired\. Your cart is empty/);
  });

  it('count goods by weight as one, and reprice on a switch of currency', async () => {
    await openShop();
    const { basket, summary } = await basketWith(['BEANS-LOOSE']);
    await shows(summary, '1 for $23.45');
    const inEuros = mount('<icm-shop currency="EUR"></icm-shop>').firstChild;
    inEuros.append(basket);
    await shows(basket, /€21\.95 €43\.90 per kg/);
  });
});
