import { expect } from 'chai';
import { addToBasket, eventually, find, mount, openShop, recordConsole, shows, usable } from '../../test/helpers.js';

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
    find(root, 'a').click();
    expect(lines.join()).to.contain('does not reach shop.example');
  });
});
