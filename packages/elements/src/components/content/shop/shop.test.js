import { expect } from 'chai';
import { configure } from '../../../../dist/entries/index.js';
import {
  addToBasket,
  eventually,
  find,
  mount,
  openShop,
  recordConsole,
  recordEvents,
  shows,
} from '../../../../test/helpers.js';

const PRICE = '<icm-product-price sku="A-100"></icm-product-price>';

describe('<icm-shop> and the page’s settings', () => {
  afterEach(() => {
    delete window.icmElementsConfig;
    delete window.RESTConfiguration;
    document.documentElement.removeAttribute('lang');
  });

  it('overrides settings for its subtree, inherits the rest, and follows changes', async () => {
    await openShop();
    const root = mount(
      `${PRICE}<icm-shop currency="EUR">${PRICE}<icm-shop locale="de-DE">${PRICE}</icm-shop></icm-shop>`,
    );
    await shows(root, '$79.00€74.0074,00 €');
    find(root, 'icm-shop').setAttribute('currency', 'USD');
    await shows(root, '$79.00$79.0079,00 $');
  });

  it('ranks the script above the global, and that above the Starter Store’s', async () => {
    const { url, channel } = await openShop();
    window.RESTConfiguration = {
      Domain: 'Other',
      LocaleID: 'fr_FR',
      CurrencyCode: 'EUR',
      getRESTUrl: () => `${url}/INTERSHOP/rest/WFS/Other/-`,
    };
    window.icmElementsConfig = { channel: 'Other', locale: 'de_DE' };
    configure({ channel });
    await shows(mount(`<icm-product-name sku="A-100"></icm-product-name> ${PRICE}`), 'Schwanenhalskessel 74,00 €');
  });

  it('follows the page’s lang', async () => {
    await openShop();
    document.documentElement.lang = 'fr';
    const root = mount('<icm-product-name sku="A-100"></icm-product-name>');
    await shows(root, 'Bouilloire col de cygne');
    document.documentElement.lang = 'sv';
    await shows(root, 'Gooseneck Kettle');
  });

  it('takes texts from the global', async () => {
    await openShop();
    window.icmElementsConfig = { messages: { en: { addToCart: 'Add to <bag>' } } };
    await shows(mount('<icm-add-to-cart sku="A-100"></icm-add-to-cart>'), 'Add to <bag>');
  });

  it('logs a missing setting once, and the rest of the page works on', async () => {
    const { url, channel } = await openShop();
    const lines = recordConsole();
    const errors = recordEvents('icm-error');
    configure({ url });
    const root =
      mount(`<p>${PRICE}</p><icm-product-card sku="B-200"></icm-product-card><icm-basket-button></icm-basket-button>
      <icm-shop channel="${channel}">${PRICE}</icm-shop>`);
    await shows(find(root, 'icm-shop'), '$79.00');
    await shows(find(root, 'p'), 'Price unavailable');
    expect(lines).to.have.lengthOf(1);
    expect(lines[0]).to.contain('Add data-channel');
    expect(errors.map(({ detail }) => detail.code)).to.eql(['missing-setting']);
  });

  it('logs an unreachable ICM once', async () => {
    const shop = await openShop();
    await shop.call('close');
    const lines = recordConsole();
    const root = mount(
      `${PRICE}<icm-product-card sku="B-200"></icm-product-card><icm-basket-total></icm-basket-total>`,
    );
    await shows(root, /^Price unavailable This product could not be loaded\. Try again –$/);
    expect(lines).to.have.lengthOf(1);
    expect(lines[0]).to.contain(`Cannot reach ICM at ${shop.url}`);
  });

  it('says so when the shop lacks the locale or currency asked for', async () => {
    await openShop({}, { locale: 'it_IT', currency: 'GBP' });
    const lines = recordConsole();
    await shows(mount(PRICE + PRICE), '$79.00$79.00');
    await eventually(() => expect(lines).to.have.lengthOf(2));
    expect(lines.join()).to.match(/it_IT.*en_US, de_DE, fr_FR.*GBP.*USD, EUR/);
  });

  it('marks texts in another language than the page’s', async () => {
    await openShop();
    const root = mount(
      '<icm-shop locale="de_DE"><icm-product sku="A-100"><icm-add-to-cart><b></b></icm-add-to-cart></icm-product><icm-login></icm-login></icm-shop>',
    );
    const areIn = (language) =>
      eventually(() =>
        expect(['button', 'form'].map((each) => find(root, each).matches(`:lang(${language})`))).to.eql([true, true]),
      );
    await areIn('de');
    expect(root.querySelector('b').closest('[lang=de-DE]')).to.equal(null);
    root.firstChild.locale = 'en_US';
    await areIn('en');
  });

  it('shares one basket between two locales of a shop', async () => {
    const shop = await openShop();
    const controls = '<icm-add-to-cart sku="A-100"></icm-add-to-cart><icm-basket-count></icm-basket-count>';
    const root = mount(`<div>${controls}</div><icm-shop locale="de_DE">${controls}</icm-shop>`);
    await Promise.all([...root.children].map(addToBasket));
    for (const count of root.querySelectorAll('icm-basket-count')) await shows(count, '2');
    expect(await shop.lines()).to.eql(['2 A-100']);
  });

  it('never sends one shop’s token to another', async () => {
    const other = await openShop({ channel: 'Other-Site' });
    const own = await openShop();
    recordConsole();
    const button = '<icm-add-to-cart sku="A-100"></icm-add-to-cart>';
    const root = mount(`<div>${button}</div><icm-shop url="${other.url}" channel="Other-Site">${button}</icm-shop>`);
    for (const child of root.children) await addToBasket(child);
    const tokensAt = async (shop) =>
      (await shop.call('requests')).flatMap(({ headers }) => headers['authentication-token'] ?? []);
    const [ownToken] = await tokensAt(own);
    expect(await tokensAt(other)).to.not.include(ownToken);
    await eventually(() => expect(decodeURIComponent(document.cookie)).to.contain(ownToken));
  });
});
