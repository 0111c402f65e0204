import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  click,
  eventually,
  expectAccessible,
  find,
  findAll,
  mount,
  openShop,
  recordConsole,
  recordEvents,
  shows,
  textOf,
  usable,
} from '../../../../test/helpers.js';

async function searchWithList() {
  const root = mount('<icm-search for="results"></icm-search><icm-product-list id="results"></icm-product-list>');
  const input = await usable(root, 'input');
  input.focus();
  const suggests = (...terms) => eventually(() => expect(findAll(root, '[role=option]').map(textOf)).to.eql(terms));
  return { root, input, suggests, results: root.lastChild };
}

describe('<icm-search>', () => {
  it('suggests, and drives its list by keyboard', async () => {
    await openShop();
    const { root, input, suggests, results } = await searchWithList();
    await sendKeys({ type: 'gr' });
    await suggests('green', 'grinder');
    await sendKeys({ press: 'ArrowUp' });
    expect([input.ariaExpanded, textOf(find(root, `#${input.getAttribute('aria-activedescendant')}`))]).to.eql([
      'true',
      'grinder',
    ]);
    await expectAccessible(root);
    await sendKeys({ press: 'Enter' });
    await shows(results, /^1 result for “grinder” Hand Grinder/);
    expect([input.value, input.ariaExpanded]).to.eql(['grinder', 'false']);
  });

  it('closes on Escape, takes a click, and resets the list when emptied', async () => {
    await openShop();
    const { root, input, suggests, results } = await searchWithList();
    await sendKeys({ type: 'ket' });
    await suggests('kettle');
    await sendKeys({ press: 'Escape' });
    await suggests();
    expect(input.value).to.equal('ket');
    await sendKeys({ press: 'ArrowDown' });
    await click(await usable(root, '[role=option]'));
    await shows(results, /Gooseneck Kettle/);
    await sendKeys({ press: 'Escape' });
    await shows(results, '');
  });

  it('drops late suggestions, and searches without any', async () => {
    const shop = await openShop();
    recordConsole();
    const events = recordEvents('icm-search');
    await shop.fail({ resource: 'suggest', delay: 300 });
    const { input, results } = await searchWithList();
    await sendKeys({ type: 'mug' });
    await eventually(async () => expect(await shop.calls('suggest')).to.have.lengthOf(1));
    await sendKeys({ press: 'Enter' });
    await eventually(async () => expect((await shop.calls('suggest'))[0].status).to.equal(200));
    await shows(results, /Stoneware Mug/);
    expect([input.ariaExpanded, events.map(({ detail }) => detail.term)]).to.eql(['false', ['mug']]);
  });
});
