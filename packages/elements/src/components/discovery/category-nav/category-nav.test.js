import { expect } from 'chai';
import {
  choose,
  control,
  eventually,
  expectAccessible,
  find,
  findAll,
  mount,
  openShop,
  press,
  shows,
  textOf,
} from '../../../../test/helpers.js';

const link = (nav, name) =>
  eventually(() => findAll(nav, 'a').find((each) => textOf(each) === name) ?? expect.fail(`no link ${name}`));
const marks = (nav, name) => eventually(() => expect(findAll(nav, '[aria-current]').map(textOf)).to.eql([name]));

describe('<icm-category-nav>', () => {
  it('links to the menu’s categories, and marks the current one', async () => {
    await openShop();
    const [whole, branch] =
      mount(`<icm-category-nav current="home.table" collapsed category-url="/c/{path}"></icm-category-nav>
      <icm-category-nav root="coffee" label="Coffee"></icm-category-nav>`).children;
    await shows(whole, 'Coffee Home Table Kitchen Living');
    await marks(whole, 'Table');
    expect((await link(whole, 'Kitchen')).getAttribute('href')).to.equal('/c/home/kitchen');
    await shows(branch, 'Brewing Pantry');
    expect((await link(branch, 'Pantry')).href).to.match(/CatalogID=coffee&CategoryName=pantry$/);
    await expectAccessible(whole.parentNode);
  });
});

describe('<icm-product-list with-url>', () => {
  const start = location.href;
  const host = `${location.search}&page=a%20b`;
  const MARKUP = `<icm-search for="p"></icm-search><icm-category-nav for="p"></icm-category-nav><icm-product-filters for="p"></icm-product-filters>
    <icm-product-list id="p" category="coffee" page-size="1" with-url></icm-product-list>
    <icm-product-list category="home" page-size="1" with-url></icm-product-list>`;
  const addressIs = (own) => eventually(() => expect(location.search + location.hash).to.equal(`${host}${own}#top`));

  afterEach(() => {
    delete history.pushState;
    history.replaceState(null, '', start);
  });

  it('makes each choice a history entry, which the address and a reload restore', async () => {
    await openShop();
    history.replaceState({ router: 1 }, '', `${host}#top`);
    const root = mount(MARKUP);
    const [, nav, filters, list, other] = root.children;
    await shows(list, /Page 1 of/);
    (await link(nav, 'Kitchen')).click();
    await addressIs('&p.category=home/kitchen');
    await press(filters, 'Oiled oak');
    await shows(list, /^3 products/);
    await press(list, 'Next');
    const filtered = '&p.category=home/kitchen&p.filter.Material=Oiled+oak';
    await addressIs(`${filtered}&p.page=2`);
    choose(await control(list, 'Sort by'), 'Name, Z to A');
    await addressIs(`${filtered}&p.sort=name-desc`);
    await press(other, 'Next');
    await addressIs(`${filtered}&p.sort=name-desc&list.page=2`);
    expect(history.state).to.eql({ router: 1 });

    // Back itself is tested in a tab of its own: this one's history is full, and drops the entries made here.
    history.replaceState(null, '', `${host}${filtered}&p.page=2#top`);
    dispatchEvent(new PopStateEvent('popstate'));
    await shows(list, /^3 products Page 2 of 3 .*Pepper Mill/);
    await shows(other, /Page 1 of 21/);
    root.innerHTML = MARKUP;
    await shows(root.children[3], /^3 products Page 2 of 3 .*Pepper Mill/);
    await marks(root.children[1], 'Kitchen');
    expect((await control(root.children[2], 'Oiled oak')).checked).to.equal(true);
    await addressIs(`${filtered}&p.page=2`);
  });

  it('fills the search field from a link, and mends a page past the end without a new entry', async () => {
    await openShop();
    history.pushState(null, '', `${host}&p.search=linen&p.page=99#top`);
    // The history's length tells nothing once it is full.
    const pushed = [];
    history.pushState = (...call) => pushed.push(call);
    const [search, nav, , list] = mount(MARKUP).children;
    await addressIs('&p.search=linen&p.page=2');
    delete history.pushState;
    expect([pushed, find(search, 'input').value]).to.eql([[], 'linen']);
    (await link(nav, 'Pantry')).click();
    await shows(list, /^7 products/);
    await addressIs('&p.category=coffee/pantry');
    expect(find(search, 'input').value).to.equal('');
  });

  for (const isFieldFirst of [true, false])
    it(`makes an entry for each choice after the host's ?q=, which reaches the list ${isFieldFirst ? 'at' : 'after'} its start`, async () => {
      await openShop();
      history.replaceState(null, '', `${host}&q=cup#top`);
      const pushed = [];
      history.pushState = (...call) => {
        pushed.push(call[2]);
        history.replaceState(...call);
      };
      const list = `<icm-product-list id="p" category="home" ${isFieldFirst ? 'search="cup"' : ''} with-url></icm-product-list>`;
      const root = mount(list);
      await shows(root, /^\d+ (products|results)/);
      root.insertAdjacentHTML('beforeend', '<icm-search for="p"></icm-search>');
      await shows(root, /^\d+ results/);
      expect(pushed).to.eql([]);
      choose(await control(root, 'Sort by'), 'Name, Z to A');
      await eventually(() => expect(location.search).to.contain('p.sort=name-desc'));
      expect(pushed).to.have.length(1);

      // The same term is the shopper's own choice by now.
      for (const choices of [{ search: undefined, sort: undefined }, { search: 'cup' }]) {
        Object.assign(root.firstChild, choices);
        await root.firstChild.updateComplete;
      }
      expect(pushed).to.have.length(3);
    });
});
