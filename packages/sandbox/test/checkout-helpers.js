import { open } from './helpers.js';

export const PRIVATE = 'private@example.com';
export const BUSINESS = 'business@example.com';

const PERSON = { firstName: 'Ada', lastName: 'Reed', addressLine1: '1 Elm St', email: 'ada@example.com' };
export const SALEM = { ...PERSON, countryCode: 'US', city: 'Salem', mainDivisionCode: 'OR', postalCode: '97301' };
export const JENA = { ...PERSON, countryCode: 'DE', city: 'Jena', postalCode: '07743' };
export const LYON = { ...PERSON, countryCode: 'FR', city: 'Lyon', postalCode: '69001' };

export const RETURN_URLS = {
  successUrl: 'https://shop.example/story?a=b%20c&redirect=success#buy',
  cancelUrl: 'https://shop.example/story?redirect=cancel',
  failureUrl: 'https://shop.example/failed',
};

export const ids = ({ body }) => body.data.map(({ id }) => id);

/** The status, and the codes of the first error's causes. */
export const causes = ({ status, body }) => [status, ...body.errors[0].causes.map(({ code }) => code)];

/** Presses a button at the provider. Returns where it leads, and the `redirect` that reports it to the shop. */
export async function decide(url, outcome) {
  const response = await fetch(url, { method: 'POST', body: new URLSearchParams({ outcome }), redirect: 'manual' });
  const back = new URL(response.headers.get('location'));
  const parameters = [...back.searchParams].map(([name, value]) => ({ name, value }));
  return { back, redirect: { status: outcome, parameters } };
}

/** A sandbox, and a way to get buyers who have one `A-100` in their basket: guests, unless a login is given. */
export async function openShop(t, options) {
  const { sandbox, call } = await open(t, options);

  async function buyer(login) {
    const token = login ? sandbox.tokenFor(login) : (await call('token', { method: 'POST' })).body.access_token;
    const send = (method, path, json, more) => call(path, { method, json, token, ...more });
    const { id } = (await send('POST', 'baskets', {})).body.data;
    const basket = (method, path = '', json, more) => send(method, `baskets/${id}${path}`, json, more);
    const add = (product, value = 1) => basket('POST', '/items', [{ product, quantity: { value } }]);
    const read = async () => (await basket('GET')).body.data;
    const pay = (paymentInstrument, redirect) =>
      basket('PUT', '/payments/open-tender', { paymentInstrument, redirect });
    async function moveTo(address) {
      const { urn } = (await basket('POST', '/addresses', address)).body.data;
      return basket('PATCH', '', { invoiceToAddress: urn, commonShipToAddress: urn });
    }
    await add('A-100');
    return {
      id,
      token,
      send,
      basket,
      add,
      read,
      pay,
      moveTo,
      total: async () => (await read()).totals.grandTotal.gross.value,
      /** The last part but one of each error's code. */
      async problems(...scopes) {
        const { errors } = (await basket('POST', '/validations', { scopes })).body.data.results;
        return errors.map(({ code }) => code.split('.').at(-2));
      },
      order: (query = '') => send('POST', `orders${query}`, { basket: id, termsAndConditionsAccepted: true }),
      resume: (order, redirect) =>
        send('PATCH', `orders/${order}`, { orderCreation: { status: 'CONTINUE', redirect } }),
    };
  }

  /** One who has only to order. */
  async function readyBuyer({ login, method = 'INVOICE', redirect } = {}) {
    const ready = await buyer(login);
    await ready.moveTo(SALEM);
    await ready.pay(method, redirect);
    return ready;
  }

  return { sandbox, call, buyer, readyBuyer };
}
