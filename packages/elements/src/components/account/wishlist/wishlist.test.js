import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import {
  choose,
  click,
  control,
  eventually,
  expectAccessible,
  find,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  signInAs,
  submit,
  usable,
} from '../../../../test/helpers.js';

const button = (sku) => `<icm-add-to-wishlist sku="${sku}"></icm-add-to-wishlist>`;

async function open(markup, kind, switches) {
  const shop = await openShop(switches, { features: 'wishlists' });
  if (kind) await signInAs(kind);
  const holds = (lists) =>
    eventually(async () =>
      expect(
        (await shop.call('wishlists', `${kind ?? 'private'}@example.com`)).map(
          ({ title, skus }) => `${title}: ${skus}`,
        ),
      ).to.eql(lists),
    );
  return { shop, holds, root: mount(markup) };
}

const isAdded = (element, expected = true) =>
  eventually(() =>
    expect([element.matches(':state(added)'), element.matches(':state(busy)')]).to.eql([expected, false]),
  );

describe('wishlists', () => {
  for (const [kind, wishlistSummaries] of [
    ['private', false],
    ['business', true],
  ]) {
    it(`add, show and remove (${kind} customer, ${wishlistSummaries ? 'newer' : 'older'} links)`, async () => {
      const { root, holds } = await open(
        `${button('A-100')}${button('A/B')}${button('MUG')}<icm-wishlist></icm-wishlist>`,
        kind,
        { wishlistSummaries },
      );
      const [kettle, slashed, master, list] = root.children;
      await shows(list, /Nothing here yet/);
      await Promise.all([press(kettle, 'Add to wishlist'), press(slashed, 'Add to wishlist')]);
      await holds(['Wishlist: A-100,A/B']);
      await shows(list, /Gooseneck Kettle \$\d/);
      await shows(master, '');
      await expectAccessible(root);
      await isAdded(slashed);
      await press(slashed, 'On your wishlist');
      await holds(['Wishlist: A-100']);
      await isAdded(slashed, false);
      await click(await control(list, 'Remove'));
      await isAdded(kettle, false);
      await eventually(() => expect(focused().role).to.equal('status'));
    });
  }

  it('ask a visitor to sign in, and then complete the add, also in a tile that is made anew', async () => {
    const { root, holds } = await open(
      '<icm-product-list search="gooseneck"><template><icm-add-to-wishlist></icm-add-to-wishlist></template></icm-product-list>',
    );
    await press(root, 'Add to wishlist');
    const field = await control(root, 'Email or login');
    await eventually(() => expect(field.matches(':focus')).to.equal(true));
    await expectAccessible(root);
    await submit(root, { 'Email or login': 'private@example.com', Password: 'sandbox' }, 'Sign in');
    await holds(['Wishlist: A-100']);
    await control(root, 'On your wishlist');
    expect(find(root, 'dialog').open).to.equal(false);
  });

  it('keep the focus through a sign-in, and through a deletion that is called off', async () => {
    const { root } = await open('<icm-wishlist></icm-wishlist>');
    const hasFocus = () => eventually(() => expect(document.activeElement.localName).to.equal('icm-wishlist'));
    await submit(root, { 'Email or login': 'private@example.com', Password: 'wrong' }, 'Sign in');
    await shows(root, /password is not right/);
    await submit(root, { 'Email or login': 'private@example.com', Password: 'sandbox' }, 'Sign in');
    await shows(root, /Nothing here yet/);
    await hasFocus();
    await press(root, 'New list');
    await submit(root, { 'Name of the list': 'Gifts' }, 'Create');
    await press(root, 'Delete list');
    await control(root, 'Keep it');
    await sendKeys({ press: 'Escape' });
    await shows(root, /^Gifts New list Rename Delete list Nothing here/);
    await hasFocus();
  });

  it('forget the add if the shopper closes the dialog', async () => {
    const { root, holds } = await open(`${button('A-100')}<icm-wishlist><i slot="signed-out"></i></icm-wishlist>`);
    await click(await control(root, 'Add to wishlist'));
    await control(root, 'Password');
    await sendKeys({ press: 'Escape' });
    await eventually(() => expect(find(root, 'dialog').childElementCount).to.equal(0));
    await signInAs('private');
    await shows(root, /Nothing here yet/);
    await holds([]);
  });

  it('keep several lists', async () => {
    const { root, holds } = await open(`${button('B-200')}<icm-wishlist></icm-wishlist>`, 'private');
    const [adder, list] = root.children;
    for (const title of ['Home', '<b>Office']) {
      await press(list, 'New list');
      await submit(list, { 'Name of the list': title }, 'Create');
      await shows(list, /The list is saved/);
    }
    await press(adder, 'Add to wishlist');
    await press(adder, '<b>Office');
    await holds(['Home: ', '<b>Office: B-200']);
    await expectAccessible(root);
    await press(adder, 'Close');
    await shows(list, /Ceramic Dripper/);
    await press(list, 'Rename');
    await submit(list, { 'Name of the list': 'Work' }, 'Save');
    await shows(list, /Work \(1\)/);
    choose(find(list, 'select'), 'Home');
    await press(list, 'Delete list');
    await press(list, 'Yes, delete');
    await holds(['Work: B-200']);
    await signOut();
    await shows(list, /^Sign in to see your wishlists/);
    await isAdded(adder, false);
  });

  it('move a product only once the basket has it', async () => {
    recordConsole();
    const { root, holds, shop } = await open(`${button('CUP-ESP')}<icm-wishlist></icm-wishlist>`, 'private');
    await press(root, 'Add to wishlist');
    await shop.fail({ resource: 'baskets/*/items', status: 422, times: 1 });
    (await usable(root.lastChild, '[part=button]')).click();
    await shows(root, /Could not add this/);
    await holds(['Wishlist: CUP-ESP']);
    (await usable(root.lastChild, '[part=button]')).click();
    await shows(root, /Moved to your cart/);
    await holds(['Wishlist: ']);
    expect(await shop.lines()).to.eql(['2 CUP-ESP']);
  });

  it('make one list when answers are lost, and say when ICM fails', async () => {
    recordConsole();
    const { root, holds, shop } = await open(button('A-100') + button('B-200'), 'private');
    await shop.fail({ resource: 'privatecustomers/-/wishlists', method: 'POST', mode: 'lose-answer', times: 2 });
    await press(root.firstChild, 'Add to wishlist');
    await isAdded(root.firstChild);
    await shop.fail({ method: 'POST', status: 500 });
    await press(root.lastChild, 'Add to wishlist');
    await shows(root.lastChild, /That did not work/);
    await holds(['Wishlist: A-100']);
  });
});
