import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  addToBasket,
  click,
  eventually,
  expectAccessible,
  find,
  focused,
  mount,
  openShop,
  shows,
  usable,
} from '../../../../test/helpers.js';

describe('<icm-basket-button>', () => {
  it('opens a modal drawer by keyboard, and gives the focus back', async () => {
    await openShop();
    const root = mount('<icm-basket-button></icm-basket-button><icm-add-to-cart sku="A-100"></icm-add-to-cart>');
    await addToBasket(root);
    await shows(root.firstChild, 'Cart 1');
    const [opener, dialog] = [find(root, '[part=button]'), find(root, 'dialog')];
    opener.focus();
    await sendKeys({ press: 'Enter' });
    await shows(dialog, /^Your cart Gooseneck Kettle .* Checkout$/);
    expect([dialog.matches(':modal'), focused().ariaLabel]).to.eql([true, 'Close']);
    await expectAccessible(root);
    await sendKeys({ press: 'Escape' });
    await eventually(() => expect([dialog.open, focused() === opener]).to.eql([false, true]));
  });

  it('escapes a transformed header and its styles, and closes on a click beside it', async () => {
    await openShop();
    const header =
      'transform:scale(1);overflow:hidden;height:60px;color:#fff;background:#123;font-size:10px;text-transform:uppercase';
    const root = mount(`<div style="${header}"><icm-basket-button></icm-basket-button></div>`);
    await click(await usable(root, 'button'));
    const dialog = find(root, 'dialog');
    await shows(dialog, /Your cart is empty.*Continue shopping/);
    const { fontSize, textTransform } = getComputedStyle(dialog);
    expect([dialog.offsetHeight, fontSize, textTransform]).to.eql([innerHeight, '16px', 'none']);
    await expectAccessible(root);
    await click(find(dialog, 'h2'));
    expect(dialog.open).to.equal(true);
    await sendMouse({ type: 'click', position: [5, 300] });
    expect(dialog.open).to.equal(false);
  });
});
