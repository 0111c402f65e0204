import { expect } from 'chai';
import { configure, signOut } from '../../../../dist/entries/index.js';
import {
  control,
  eventually,
  expectAccessible,
  find,
  mount,
  openShop,
  press,
  shows,
  signInAs,
  submit,
  textOf,
  usable,
} from '../../../../test/helpers.js';

describe('icm-configurator', () => {
  it('leads through a conflict and a refusal to one request, in place of price and button', async () => {
    const { url, channel, cookieName, call, calls } = await openShop();
    const tacton = { tactonUrl: `${url}/tacton`, tactonKey: 'sandbox', tactonProducts: 'A-100=kitchen/pot' };
    configure({ url, channel, cookieName, features: 'tacton', ...tacton });
    const root = mount(`<icm-product sku="A-100">
      <icm-product-price></icm-product-price><icm-add-to-cart></icm-add-to-cart><icm-configurator></icm-configurator>
    </icm-product>`);
    await shows(root, /^Sign in to configure/);
    await signInAs('business');
    await press(root, 'Plum');
    await press(root, '7 litres');
    await shows(root, /Enamel: from Plum to Ink/);
    await expectAccessible(root);
    await press(root, 'Discard');
    await eventually(async () => expect((await control(root, '3 litres')).checked).to.equal(true));
    await press(root, '7 litres');
    await (await usable(root, '.conflict button')).click();
    await shows(root, /Pot, 7 litres, Ink/);
    expect(textOf(root)).not.to.match(/Mould|\$|Add to cart/);

    await press(root, 'Next');
    await submit(root, { Engraving: 'A/B <i>?', Pieces: '99' }, 'Request');
    await shows(root, /“Pieces” cannot have this value/);
    expect(find(root, '[aria-invalid=true]').value).to.equal('99');
    await expectAccessible(root);
    await usable(root, '[part~=submit]');
    await submit(root, { Pieces: '12' }, 'Request');
    find(root, '[part~=submit]').click();
    await shows(root, /We have your request/);
    const mails = await call('mails');
    expect(mails).to.have.length(1);
    expect(JSON.parse(mails[0].text)[0]).to.include({ size: '7', engraving: 'A/B <i>?', pieces: '12' });
    for (const { headers } of await calls('tacton/.*', 'POST'))
      expect(headers).not.to.have.any.keys('cookie', 'authorization', 'authentication-token');
    await signOut();
    await shows(root, /^Sign in to configure/);
  });
});
