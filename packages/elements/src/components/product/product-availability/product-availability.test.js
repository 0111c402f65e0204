import { expect } from 'chai';
import { eventually, mount, openShop, recordConsole, shows } from '../../../../test/helpers.js';

const availability = (sku) => mount(`<icm-product-availability sku="${sku}"></icm-product-availability>`).firstChild;

describe('<icm-product-availability>', () => {
  for (const inventories of ['on', 'off']) {
    it(`tells stock with inventories ${inventories}`, async () => {
      await openShop({ inventories });
      await shows(availability('A-100'), 'In stock');
      await shows(availability('E-500'), 'Out of stock');
      const master = availability('MUG');
      await eventually(() => expect(master.matches(':state(empty)')).to.equal(true));
    });
  }

  it('claims nothing when ICM fails', async () => {
    await (await openShop()).fail({ resource: 'inventories', status: 403 });
    recordConsole();
    await shows(availability('A-100'), 'Availability unknown');
  });
});
