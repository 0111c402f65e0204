import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import {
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
  textOf,
  type,
  usable,
} from '../../../../test/helpers.js';

const REQUEST = 'customers/*/users/*/quoterequests/*';

/** As the storefront would have made them. Each request has five kettles and two drippers. */
async function open(answers, settings, switches = {}) {
  const shop = await openShop(switches, { features: 'quoting', ...settings });
  const headers = {
    'authentication-token': await shop.call('tokenFor', 'business@example.com'),
    'content-type': 'application/json',
  };
  const post = (path, body) =>
    fetch(`${shop.url}/INTERSHOP/rest/WFS/${shop.channel}/-/customers/-/users/-/${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
  for (const answer of answers) {
    const { title: id } = await (await post('quoterequests')).json();
    for (const [productSKU, value] of [
      ['A-100', 5],
      ['B-200', 2],
    ])
      await post(`quoterequests/${id}/items`, { productSKU, quantity: { value } });
    if (!answer) continue;
    await post('quotes', { quoteRequestID: id });
    await shop.call('answerQuote', id, answer);
  }
  await signInAs('business');
  return { shop, element: mount('<icm-quotes page-size="2"></icm-quotes>').firstChild };
}

const act = async (element, part) => (await usable(element, `[part=${part}]`)).click();

describe('icm-quotes', () => {
  it('edits a request, keeps what was refused, and submits it once', async () => {
    recordConsole();
    const { shop, element } = await open([undefined]);
    (await control(element, 'Quote request 0000001')).focus();
    await sendKeys({ press: 'Enter' });
    await shop.fail({ resource: REQUEST, method: 'PUT', status: 400, times: 1 });
    const name = await control(element, 'Name');
    expect(focused().localName).to.equal('h2');
    type(name, '<b>Terrace');
    await shows(element, /The shop has declined this/);
    await shop.fail({ resource: REQUEST, method: 'PUT', status: 403, times: 1 });
    await press(element, 'Back to quotes');
    await shows(element, /not allowed to do this/);
    expect(name.value).to.equal('<b>Terrace');
    await press(element, 'Remove: Ceramic Dripper');
    await shows(element, /<b>Terrace New .* 1 item /);

    const quantity = await control(element, 'Quantity: Gooseneck Kettle');
    type(quantity, 'many');
    await act(element, 'submit');
    await shows(element, /correct the marked quantities/);
    await eventually(() => expect(focused()).to.equal(quantity));
    await expectAccessible(element);
    type(quantity, '12');
    type(await control(element, 'Note to the seller'), 'By May');
    await shop.fail({ resource: 'customers/*/users/*/quotes', method: 'POST', mode: 'lose-answer', times: 1 });
    const submit = await usable(element, '[part=submit]');
    submit.click();
    submit.click();
    await shows(element, /Submitted .* By May .* Your request has been submitted/);
    const [{ state, description, lines }] = await shop.call('quotes');
    expect([state, description, lines.map((line) => line.quantity)]).to.eql(['submitted', 'By May', [12]]);
    await eventually(() => expect(focused().role).to.equal('status'));
    await expectAccessible(element);
  });

  it('compares a quote, and takes its prices through basket and checkout, but not into a second order', async () => {
    const { shop, element } = await open([{ prices: { 'A-100': 1000, 'B-200': 500 }, comment: 'Gladly' }]);
    recordConsole();
    await press(element, 'Quote 0000001');
    await shows(
      element,
      /Gladly Gooseneck Kettle 5 × \$10\.00 \$50\.00 Originally 5 × \$\S+ -\d.*You save .* Offered total \$60\.00 Valid until/,
    );
    await expectAccessible(element);
    await act(element, 'add-to-cart');
    const cart = mount('<icm-basket></icm-basket>');
    await shows(cart, /Kettle \$50\.00 .* From a quote.* × 5 Remove quote/);
    await shows(element, /In your cart The quote is in your cart/);
    await press(cart, 'Remove quote: Ceramic Dripper');
    await shows(cart, /empty/);
    expect([textOf(cart).includes('Undo'), await shop.lines()]).to.eql([false, []]);
    await shows(element, /Add to cart Reject$/);

    await act(element, 'add-to-cart');
    await shows(element, /In your cart/);
    const checkout = mount('<icm-checkout></icm-checkout><icm-order-history></icm-order-history>');
    await press(checkout, 'Invoice');
    await eventually(() => find(checkout, '[part=terms]').click());
    find(checkout, '[part=place-order]').click();
    await shows(checkout, /Thank you for your order.* 5 × \$10\.00/);
    await act(checkout, 'order-again');
    await shows(checkout, /Your cart has today’s prices instead/);
  });

  it('hands no quote over to another domain', async () => {
    const { element } = await open([{}], { handoverUrl: `${location.origin}/handover` });
    await press(element, 'Quote 0000001');
    await act(element, 'add-to-cart');
    const checkout = mount('<icm-checkout-button></icm-checkout-button>');
    await shows(element, /In your cart/);
    await act(checkout, 'button');
    await shows(checkout, /To order a quote, please sign in at the shop itself/);
  });

  it('pages, rejects, asks again, deletes, and keeps nothing after a sign-out', async () => {
    const { shop, element } = await open([{ validTo: '2020-03-04T12:00Z' }, {}, {}]);
    await shows(element, /^3 quotes · Page 1 of 2 Quote 0000003 .* Responded Quote 0000002/);
    await expectAccessible(element);
    await press(element, 'Quote 0000003');
    await act(element, 'reject');
    await shows(element, /Reject this quote\?/);
    await expectAccessible(element);
    await act(element, 'confirm');
    await shows(element, /You have rejected this quote\. Request again Delete$/);
    await press(element, 'Back to quotes');
    await eventually(() => expect(textOf(focused())).to.equal('Quote 0000003'));
    await press(element, 'Next');
    await press(element, 'Quote 0000001');
    await shows(element, /Expired on Mar \d, 2020 Request again Delete$/);
    await act(element, 'request-again');
    await shows(element, /Quote request 0000004 New .*Dripper/);
    await act(element, 'delete');
    await act(element, 'confirm');
    await shows(element, /^3 quotes/);
    expect((await shop.call('quotes')).map(({ state }) => state)).to.eql(['expired', 'responded', 'rejected']);
    await press(element, 'Quote 0000001');
    await signOut();
    await shows(element, /^Sign in to continue/);
    await signInAs('business');
    await shows(element, /^3 quotes · Page 1/);
  });

  it('names an ICM without quotes in one line', async () => {
    const lines = recordConsole();
    const shop = await openShop({ quoting: false }, { features: 'quoting' });
    await signInAs('business');
    const element = mount('<icm-quotes></icm-quotes>').firstChild;
    await shows(element, /could not be loaded/);
    expect(lines.join('\n')).to.match(/^[^\n]*does not offer quotes[^\n]*$/);
    await shop.call('configure', { quoting: true });
    await press(element, 'Try again');
    await shows(element, /^You have no quotes yet/);
    await expectAccessible(element);
  });

  for (const answeredRequests of ['kept', 'replaced']) {
    it(`no longer says that a request was submitted once it is answered (${answeredRequests})`, async () => {
      const { shop, element } = await open([undefined], {}, { answeredRequests });
      await press(element, 'Quote request 0000001');
      await act(element, 'submit');
      await shows(element, /Your request has been submitted/);
      await shop.call('answerQuote', (await shop.call('quotes'))[0].id, {});
      document.dispatchEvent(new Event('visibilitychange'));
      await shows(
        element,
        answeredRequests === 'kept' ? /^Back to quotes Quote request(?!.*has been submitted)/ : /Add to cart Reject$/,
      );
    });
  }
});
