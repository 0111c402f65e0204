import { expect } from 'chai';
import {
  addToBasket,
  eventually,
  expectAccessible,
  find,
  mount,
  openShop,
  recordConsole,
  shows,
  usable,
} from '../../../../test/helpers.js';

const MARKUP = '<icm-checkout-button></icm-checkout-button><icm-add-to-cart sku="A-100"></icm-add-to-cart>';

describe('<icm-checkout-button>', () => {
  it('is disabled until there is something to buy, then leads to the storefront’s cart', async () => {
    const { url } = await openShop();
    const root = mount(MARKUP);
    await shows(root.firstChild, 'Checkout');
    expect(find(root.firstChild, 'button').disabled).to.equal(true);
    await addToBasket(root);
    expect(find(root, 'a').href).to.equal(`${url}/INTERSHOP/web/WFS/Demo-Site/en_US/-/USD/ViewCart-View`);
  });

  it('waits for a change that is on its way', async () => {
    const shop = await openShop({}, { checkoutUrl: `${location.href.split('#')[0]}#cart` });
    const root = mount(`${MARKUP}<icm-basket></icm-basket>`);
    await addToBasket(root);
    await shop.fail({ method: 'PATCH', delay: 300 });
    (await usable(root, '[part=increase]')).click();
    find(root.firstChild, 'a').click();
    expect(location.hash).to.equal('');
    await eventually(() => expect(location.hash).to.equal('#cart'));
    expect(await shop.lines()).to.eql(['2 A-100']);
  });

  it('tells the author when the cookie cannot follow', async () => {
    await openShop({}, { storefrontUrl: 'https://shop.example' });
    const lines = recordConsole();
    const root = mount(MARKUP);
    await addToBasket(root);
    root.addEventListener('click', (event) => event.preventDefault());
    const newTabClick = { ctrlKey: true, cancelable: true, bubbles: true, composed: true };
    find(root, 'a').dispatchEvent(new MouseEvent('click', newTabClick));
    expect(lines.join()).to.contain('does not reach shop.example');
  });

  it('stays when ICM adjusts or objects, with its words beside the line, and goes on once all is well', async () => {
    const shop = await openShop({}, { checkoutUrl: `${location.href.split('#')[0]}#validated` });
    const root = mount(
      '<icm-checkout-button></icm-checkout-button><icm-basket></icm-basket><icm-add-to-cart sku="A-100" quantity="4"></icm-add-to-cart>',
    );
    const [button, basket] = root.children;
    await addToBasket(root);
    for (const [stock, words] of [
      [0, /out of stock\./],
      [2, /adjusted to what is available\./],
    ]) {
      await shop.call('setStock', 'A-100', stock);
      find(button, 'a').click();
      await shows(button, words);
      await shows(find(basket, 'icm-basket-line'), words);
      expect(location.hash).to.not.equal('#validated');
    }
    expect(find(basket, 'input').value).to.equal('2');
    await expectAccessible(root);
    find(button, 'a').click();
    await eventually(() => expect(location.hash).to.equal('#validated'));
  });

  it('stays when a change that it waited for fails', async () => {
    const shop = await openShop({}, { checkoutUrl: `${location.href.split('#')[0]}#too-early` });
    recordConsole();
    const root = mount(`${MARKUP}<icm-basket></icm-basket>`);
    await addToBasket(root);
    await shop.fail({ method: 'PATCH', status: 500 });
    (await usable(root, '[part=increase]')).click();
    find(root.firstChild, 'a').click();
    await shows(root.firstChild, 'Checkout Please review your cart.');
    expect(location.hash).to.not.equal('#too-early');
  });

  it('goes on when the check itself fails', async () => {
    const shop = await openShop({}, { checkoutUrl: `${location.href.split('#')[0]}#unchecked` });
    recordConsole();
    await shop.fail({ resource: 'baskets/*/validations', status: 500 });
    const root = mount(MARKUP);
    await addToBasket(root);
    find(root, 'a').click();
    await eventually(() => expect(location.hash).to.equal('#unchecked'));
  });
});
