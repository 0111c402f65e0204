import { expect } from 'chai';
import { basket } from '../../../../dist/entries/index.js';
import {
  autofill,
  openCheckout,
  order,
  orderNumber,
  pick,
  radios,
  SALEM,
  totalIs,
} from '../../../../test/checkout-helpers.js';
import {
  choose,
  control,
  eventually,
  expectAccessible,
  find,
  focused,
  recordConsole,
  recordEvents,
  shows,
  textOf,
  type,
} from '../../../../test/helpers.js';

const IBAN = 'DE02120300000000202051';

async function fillDebit(root, iban) {
  await pick(root, 'Direct debit');
  type(await control(root, 'Account holder'), 'Ada Reed');
  const kind = await control(root, 'Account type');
  choose(kind, kind.options[1].text);
  type(await control(root, 'IBAN'), iban);
}

describe('icm-payment-methods', () => {
  afterEach(() => delete globalThis.icmElementsConfig);

  it('offers what it can handle, with costs, and a restricted method with its reason', async () => {
    const { root } = await openCheckout();
    const methods = await eventually(() => find(root, 'icm-payment-methods').shadowRoot.host);
    await autofill(root, SALEM);
    await pick(root, 'Prepayment');
    await basket.add('B-200', 2);
    await shows(methods, /Prepayment Only for orders of up to 100/);
    expect(radios(methods)).to.eql([
      'Invoice',
      'Cash on delivery',
      'Direct debit',
      'Prepayment',
      'Wallet',
      'Credit card',
    ]);
    expect((await control(root, 'Prepayment')).disabled).to.equal(true);
    await order(root);
    await shows(methods, /Please choose how to pay/);
    await pick(root, 'Cash on delivery');
    await shows(root, /Cash on delivery \+\$5.00.*Payment costs \$5.00 Total \$132.00/);
    await pick(root, 'Direct debit');
    await totalIs(root, '$127.00');
  });

  it('shows ICM’s rule beside the field, and takes a number that is typed in groups', async () => {
    const { root, orders } = await openCheckout({ switches: { paymentConstraints: 'array' } });
    await autofill(root, SALEM);
    await fillDebit(root, 'DE02');
    await order(root);
    await shows(root, /IBAN Without spaces. An IBAN has 15 to 34 characters/);
    await eventually(() => expect(textOf(focused().labels[0])).to.equal('IBAN'));
    await expectAccessible(root);
    type(await control(root, 'IBAN'), 'de02 1203 0000 0000 2020 51');
    await order(root);
    await orderNumber(root);
    expect(JSON.stringify((await orders())[0].paymentParameters)).to.contain(IBAN);
  });

  it('never orders the payment from before one that ICM refused, and lets no value out', async () => {
    const lines = recordConsole();
    const events = ['icm-error', 'icm-basket-change', 'icm-checkout-step', 'icm-order-placed'].map(recordEvents);
    const { root, held, orders } = await openCheckout();
    await autofill(root, SALEM);
    await pick(root, 'Cash on delivery');
    await pick(root, 'Invoice');
    await eventually(async () => expect((await held()).paymentMethod).to.equal('INVOICE'));
    await fillDebit(root, 'DE00000000000000000000');
    await order(root);
    await eventually(() => expect(textOf(focused())).to.equal('The bank does not know this account.'));
    expect([await orders(), (await control(root, 'Account holder')).value]).to.eql([[], 'Ada Reed']);
    type(await control(root, 'IBAN'), IBAN);
    await order(root);
    await orderNumber(root);
    const told = events.flat().map(({ detail }) => ({ ...detail, shop: undefined }));
    const outside = JSON.stringify([
      lines,
      told,
      { ...localStorage },
      { ...sessionStorage },
      location.href,
      document.cookie,
    ]);
    expect(outside)
      .to.contain('DIRECT_DEBIT')
      .and.not.match(/DE0\d{9}|\*2051/);
  });

  it('offers a method that needs its provider’s script once the shop has an adapter', async () => {
    let life;
    const CARD_HOSTED = ({ container, method, signal }) => {
      life = signal;
      container.innerHTML = `<label>Card number <input data-setup="${Object.keys(method.setup).length > 0}"></label>`;
      return ({ total }) => {
        const { value } = container.querySelector('input');
        if (!value) throw new Error(`Enter a card for ${total.value}.`);
        return { token: value };
      };
    };
    globalThis.icmElementsConfig = { paymentAdapters: { CARD_HOSTED } };
    const { root, orders } = await openCheckout();
    await autofill(root, SALEM);
    await pick(root, 'Card form');
    const card = await control(root, 'Card number');
    expect(document.querySelector('[data-setup=true]')).to.equal(card);
    await order(root);
    await shows(root, /Enter a card for 79./);
    card.value = 'tok_1';
    await order(root);
    await orderNumber(root);
    expect((await orders())[0].paymentMethod).to.equal('CARD_HOSTED');
    expect([life.aborted, card.isConnected]).to.eql([true, false]);
  });

  it('says that a payment is still to come', async () => {
    const { root } = await openCheckout();
    await autofill(root, SALEM);
    await pick(root, 'Prepayment');
    await order(root);
    await shows(root, /Order number \d+ .*as soon as your payment arrives/);
  });
});
