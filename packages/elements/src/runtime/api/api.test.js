import { expect } from 'chai';
import { basket, session } from '../../../dist/entries/index.js';
import { eventually, mount, openShop, shows } from '../../../test/helpers.js';

const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    ({ code, message }) => `${code}: ${message}`,
  );

describe('the JavaScript API', () => {
  it('changes the basket that the elements show', async () => {
    const shop = await openShop();
    const root = mount('<icm-basket-count></icm-basket-count>');
    const counts = [];
    const stop = basket.subscribe((value) => counts.push(value?.count));
    expect(await basket.get()).to.equal(undefined);
    await basket.add('A-100', 2);
    await basket.add([{ sku: 'CUP-ESP' }, { sku: 'SET-BREW' }]);
    expect(await shop.lines()).to.eql(['2 A-100', '2 CUP-ESP', '1 B-200', '1 D-400', '1 BEANS-250']);
    await shows(root, '7');

    const { lines } = await basket.get();
    await basket.setQuantity(lines[0].id, 1);
    await basket.addCode('SAVE5');
    expect((await basket.get()).codes).to.eql(['SAVE5']);
    stop();
    await basket.remove(lines[1].id);
    await shows(root, '4');
    expect(counts).to.eql([undefined, 2, 7, 6, 6]);
  });

  it('names what is wrong, and then adds nothing', async () => {
    const shop = await openShop();
    expect(await failureOf(basket.add([{ sku: 'A-100' }, { sku: 'NOPE' }]))).to.match(
      /^unknown-sku: Unknown SKU "NOPE"/,
    );
    expect(await failureOf(basket.add('CUP-ESP', 3))).to.match(/^refused: .*quantity of 3.*steps of 2/);
    expect(await failureOf(basket.add('E-500'))).to.match(/sold-out/);
    expect(await failureOf(basket.add('MUG'))).to.match(/needs-choice/);
    expect(await failureOf(basket.add())).to.match(/no SKU/);
    expect(await failureOf(basket.setQuantity('A-100', 2))).to.match(/no line "A-100"/);
    expect(await failureOf(basket.setQuantity('1', -1))).to.match(/no quantity/);
    expect(await shop.lines()).to.eql([]);
  });

  it('signs in and out', async () => {
    await openShop();
    expect(await session.get()).to.equal(undefined);
    await session.signIn({ login: 'private@example.com', password: 'sandbox' });
    expect((await session.get()).email).to.equal('private@example.com');
    await session.signOut();
    await eventually(async () => expect(await session.get()).to.equal(undefined));
  });
});
