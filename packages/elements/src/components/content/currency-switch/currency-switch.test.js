import { expect } from 'chai';
import { basket, configure } from '../../../../dist/entries/index.js';
import {
  addToBasket,
  choose,
  control,
  expectAccessible,
  mount,
  openShop,
  recordConsole,
  shows,
  textOf,
} from '../../../../test/helpers.js';

const PAGE = `<icm-currency-switch></icm-currency-switch>
  <icm-product-card sku="D-400"></icm-product-card><icm-basket></icm-basket><icm-order-summary></icm-order-summary>`;
const saved = () => JSON.parse(localStorage.getItem('icm-elements:currency'))?.value;

describe('icm-currency-switch', () => {
  afterEach(() => localStorage.removeItem('icm-elements:currency'));

  it('reprices the basket there and back, with one currency in each frame, and remembers the choice', async () => {
    const shop = await openShop({ latency: 20 }, { features: 'saveLanguageSelection,guestCheckout' });
    const root = mount(PAGE);
    await addToBasket(root);
    await shows(root.lastChild, /Total \$36\.00/);
    expect(saved()).to.equal(undefined);
    const mixed = [];
    (function watch() {
      const text = textOf(root);
      if (text.includes('$') && text.includes('€')) mixed.push(text);
      if (root.isConnected) requestAnimationFrame(watch);
    })();
    for (const [currency, total] of [
      ['EUR', /Total €34\.00/],
      ['USD', /Total \$36\.00/],
    ]) {
      choose(await control(root, 'Currency'), currency);
      await shows(root.lastChild, total);
      expect([saved(), (await shop.call('baskets'))[0].currency]).to.eql([currency, currency]);
    }
    expect(mixed).to.eql([]);
  });

  it('stays, and says why, if the basket cannot be priced', async () => {
    recordConsole();
    const shop = await openShop({}, { features: 'saveLanguageSelection' });
    const root = mount(PAGE);
    await addToBasket(root);
    await shop.fail({ method: 'PATCH', status: 422 });
    choose(await control(root, 'Currency'), 'EUR');
    await shows(root, /cannot be priced in EUR\. .* Total \$36\.00/);
    expect([(await control(root, 'Currency')).value, saved()]).to.eql(['USD', undefined]);
    await expectAccessible(root.firstChild);
  });

  for (const isLate of [false, true]) {
    it(`takes the page to the currency that a basket is stuck in, coming ${isLate ? 'after' : 'with'} it`, async () => {
      recordConsole();
      const shop = await openShop({}, { features: 'guestCheckout' });
      await basket.add('D-400');
      await shop.fail({ method: 'PATCH', status: 422 });
      const { url, channel, cookieName } = shop;
      configure({ url, channel, cookieName, features: 'guestCheckout', currency: 'EUR' });
      const root = mount(isLate ? PAGE.slice(PAGE.indexOf('\n')) : PAGE);
      if (isLate) {
        await shows(root, /€34\.00.* Total \$36\.00/);
        root.prepend(document.createElement('icm-currency-switch'));
      }
      await shows(root, /^[^€]*cannot be priced in EUR\. [^€]* Total \$36\.00[^€]*$/);
      expect((await control(root, 'Currency')).value).to.equal('USD');
    });
  }

  it('starts with the saved choice, and follows another tab’s', async () => {
    localStorage.setItem('icm-elements:currency', '{"version":1,"value":"EUR"}');
    await openShop({}, { features: 'saveLanguageSelection' });
    const root = mount(PAGE);
    await shows(root, /€34\.00/);
    const otherTab = new BroadcastChannel('icm-elements:currency');
    otherTab.postMessage('USD');
    otherTab.close();
    await shows(root, /\$36\.00/);
    expect((await control(root, 'Currency')).value).to.equal('USD');
  });
});
