import { expect } from 'chai';
import {
  addToBasket,
  click,
  eventually,
  expectAccessible,
  find,
  mount,
  openShop,
  recordConsole,
  shows,
  type,
  usable,
} from '../../../test/helpers.js';

const child = (sku, attributes = '') =>
  `<icm-product sku="${sku}" propagate ${attributes}><icm-quantity></icm-quantity></icm-product>`;

function look(children) {
  const parent = mount(
    `<icm-product>${children}<icm-product-price without-list-price></icm-product-price><icm-add-to-cart></icm-add-to-cart></icm-product>`,
  ).firstChild;
  const [price, button] = [...parent.children].slice(-2);
  const isBlocked = () =>
    eventually(() => expect(find(button, 'button').matches(':disabled, [aria-disabled=true]')).to.equal(true));
  return { parent, price, button, isBlocked };
}

describe('linked contexts', () => {
  it('sum their children’s prices, scale prices included, and add them in one request', async () => {
    const shop = await openShop();
    const lines = recordConsole();
    const { parent, price, button } = look(
      `${child('B-200') + child('CUP-ESP') + child('BEANS-250', 'quantity="3"')}<icm-product sku="A-100"></icm-product>`,
    );
    await shows(price, '$82.50');
    await shows(button, 'Add all to cart');
    await expectAccessible(parent);
    await addToBasket(button);
    await shows(button, /3 products added to your cart\.$/);
    expect(await shop.lines()).to.eql(['1 B-200', '2 CUP-ESP', '3 BEANS-250']);
    expect(await shop.calls('baskets/.*/items', 'POST')).to.have.lengthOf(1);
    await shows(mount('<icm-basket-total></icm-basket-total>'), '$82.50');
    expect(lines).to.eql([]);
  });

  it('block the parent while any child is invalid', async () => {
    await openShop();
    const { parent, price, button, isBlocked } = look(child('B-200') + child('C-300'));
    await shows(price, '$143.00');
    type(find(parent.children[1], 'input'), '4');
    await isBlocked();
    await shows(price, 'Price unavailable');
    type(find(parent.children[1], 'input'), '2');
    await usable(button, 'button');
    await shows(price, '$262.00');
  });

  it('show no sum, and no complaint, until a variation is chosen', async () => {
    await openShop();
    const { parent, price } = look(child('B-200') + child('MUG'));
    await eventually(() => expect(price.matches(':state(empty)')).to.equal(true));
    await shows(price, '');
    parent.children[1].sku = 'MUG-SAGE-S';
    await shows(price, '$42.00');
  });

  it('follow children that come, go, change and withdraw', async () => {
    await openShop();
    const { parent, price, isBlocked } = look(child('B-200'));
    await shows(price, '$24.00');
    parent.insertAdjacentHTML('afterbegin', `<div>${child('D-400')}</div>`);
    await shows(price, '$60.00');
    const [added, original] = parent.querySelectorAll('icm-product');
    added.sku = 'A-100';
    await shows(price, '$103.00');
    original.removeAttribute('propagate');
    await shows(price, '$79.00');
    added.remove();
    await isBlocked();
    parent.append(added);
    await shows(price, '$79.00');
  });

  it('let the shopper leave out a child that is sold out, and add nothing at all zeros', async () => {
    const shop = await openShop();
    const { parent, price, button, isBlocked } = look(child('B-200', 'allow-zero') + child('E-500', 'allow-zero'));
    const leaveOut = await usable(parent, '[part=leave-out]');
    await isBlocked();
    await click(leaveOut);
    await shows(price, '$24.00');
    await addToBasket(button);
    expect(await shop.lines()).to.eql(['1 B-200']);
    type(find(parent, 'input'), '0');
    await shows(price, '$0.00');
    await shows(button, /^Add all/);
    await isBlocked();
  });

  it('keep their children and quantities through a switch of currency', async () => {
    await openShop();
    const { parent, price } = look(child('B-200') + child('D-400'));
    const shop = mount('<icm-shop></icm-shop>').firstChild;
    shop.append(parent);
    await shows(price, '$60.00');
    type(find(parent, 'input'), '2');
    shop.currency = 'EUR';
    await shows(price, '€78.00');
  });

  it('make context requests in proportion to the number of tiles', async () => {
    await (await openShop()).fail({ mode: 'hang' });
    recordConsole();
    const requestsFor = async (count) => {
      let requests = 0;
      const countOne = () => requests++;
      const tile = (_, index) =>
        `<icm-product sku="GEN-${index}" propagate><icm-product-price></icm-product-price><icm-product-sku></icm-product-sku></icm-product>`;
      document.addEventListener('context-request', countOne, true);
      const root = mount(
        `<icm-shop><icm-product hidden>${Array.from({ length: count }, tile).join('')}<icm-product-price></icm-product-price></icm-product></icm-shop>`,
      );
      await eventually(() => expect(find(root, 'icm-product').context.children).to.have.lengthOf(count));
      document.removeEventListener('context-request', countOne, true);
      root.remove();
      return requests;
    };
    const [few, many] = [await requestsFor(480), await requestsFor(4800)];
    expect(few).to.be.within(480, 480 * 5);
    expect(many).to.be.at.most(few * 10);
  });

  it('let the shopper leave out a card that is unknown', async () => {
    await openShop();
    recordConsole();
    const { parent, price } = look(
      `${child('B-200')}<icm-product-card sku="GONE" propagate allow-zero></icm-product-card>`,
    );
    await shows(parent, /Product unavailable/);
    await click(await usable(parent, '[part=leave-out]'));
    await shows(price, '$24.00');
  });

  it('do not promise a sum where ICM keeps its scale prices to itself', async () => {
    await openShop({ generation: '7.10' });
    await shows(look(child('BEANS-250', 'quantity="6"')).price, '$87.00 before any quantity discount');
    await shows(look(child('BEANS-250')).price, '$14.50');
  });
});
