import { expect } from 'chai';
import {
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
  submit,
  textOf,
  typeAndEnter,
} from '../../../../test/helpers.js';

const namesIn = (root) => findAll(root, '[part=name]').map((each) => textOf(each).replace('Fernhollow ', ''));
const lists = (root, names) => eventually(() => expect(namesIn(root)).to.eql(names));

describe('icm-store-locator', () => {
  afterEach(() => delete navigator.geolocation.getCurrentPosition);

  it('pages, searches, and lets no late answer win', async () => {
    const shop = await openShop({}, { features: 'storeLocator,maps' });
    const lines = recordConsole();
    const root = mount('<icm-store-locator page-size="5"></icm-store-locator>');
    await press(root, 'Next');
    await lists(root, ['Mitte', 'Isar', 'Marais']);
    await eventually(() => expect(textOf(focused())).to.contain('Mitte'));
    await expectAccessible(root);
    expect(lines.join()).to.contain('Set map-tile-url');
    expect(findAll(root, '.map')).to.have.length(0);

    await shop.fail({ resource: 'stores', delay: 300, times: 2 });
    await submit(root, { Postal: 'Paris' }, 'Search');
    await submit(root, { Postal: '97301' }, 'Search');
    await eventually(async () => expect((await shop.calls('stores')).filter(({ status }) => status)).to.have.length(4));
    await lists(root, ['Market Stall']);
    expect(find(root, '[part=directions]').href).to.contain('destination=3%20Orchard%20Yard%2C%20Salem');

    (await control(root, 'Postal')).focus();
    await typeAndEnter('9');
    await shows(root, /No stores found/);
    await expectAccessible(root);
    await press(root, 'Show all');
    await shows(root, /8 stores/);
  });

  it('sorts by distance only on request, and tells ICM nothing of it', async () => {
    const shop = await openShop({}, { features: 'storeLocator', locale: 'de_DE' });
    const answers = [
      (_, fail) => fail({ code: 1, PERMISSION_DENIED: 1 }),
      (succeed) => succeed({ coords: { latitude: 48.14, longitude: 11.58 } }),
    ];
    navigator.geolocation.getCurrentPosition = (...callbacks) => answers.shift()(...callbacks);
    const root = mount('<icm-store-locator></icm-store-locator>');
    await shows(root, /8 Filialen/);
    expect(answers).to.have.length(2);
    await press(root, 'In meiner Nähe');
    await shows(root, /darf Ihren Standort nicht/);
    await press(root, 'In meiner Nähe');
    await shows(root, /die nächste zuerst Fernhollow Isar 1,2 km/);
    expect(namesIn(root).at(-1)).to.equal('Market Stall');
    expect(await shop.calls('stores')).to.have.length(1);
  });

  it('draws a map from the shop’s tiles, and leads from a pin to its store', async () => {
    const mapTileUrl = '/demo/public/icon.svg?{z}/{x}/{y}';
    await openShop({}, { features: 'storeLocator,maps', mapTileUrl, mapAttribution: '<i>Our</i> tiles' });
    const root = mount('<icm-store-locator country="de" page-size="1"></icm-store-locator>');
    await eventually(() => expect(find(root, '.leaflet-tile-loaded').src).to.match(/\?15\/\d+\/\d+$/));
    await shows(root, /<i>Our<\/i> tiles/);
    await expectAccessible(root);
    find(root, '.pin[title$=Isar]').click();
    await lists(root, ['Isar']);
    expect('L' in window).to.equal(false);
  });

  describe('where ICM lists none without a search', () => {
    beforeEach(async () => {
      await openShop({ storesWithoutQuery: 'none' }, { features: 'storeLocator' });
      navigator.geolocation.getCurrentPosition = (succeed) =>
        succeed({ coords: { latitude: 48.14, longitude: 11.58 } });
    });

    it('sorts what was found by distance, and does not offer all stores', async () => {
      const root = mount('<icm-store-locator></icm-store-locator>');
      await shows(root, /Search for a store near you/);
      await submit(root, { Postal: 'Fernhollow' }, 'Search');
      await shows(root, /8 stores/);
      await press(root, 'Nearest to me');
      await shows(root, /8 stores, the nearest first Fernhollow Isar/);
      await submit(root, { Postal: 'Atlantis' }, 'Search');
      await shows(root, /No stores found/);
      expect(textOf(root)).not.to.contain('Show all');
    });

    it('asks for a search once it has the location', async () => {
      const root = mount('<icm-store-locator></icm-store-locator>');
      await press(root, 'Nearest to me');
      await shows(root, /Search by postal code or city, and the nearest come first/);
    });

    it('lists a pinned country', async () => {
      const root = mount('<icm-store-locator country="DE"></icm-store-locator>');
      await shows(root, /2 stores/);
      await submit(root, { Postal: 'Isar' }, 'Search');
      await lists(root, ['Isar']);
      await press(root, 'Nearest to me');
      await shows(root, /2 stores, the nearest first Fernhollow Isar/);
    });
  });
});
