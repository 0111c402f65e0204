import { startSandbox } from '@icm-elements/sandbox';
import fc from 'fast-check';

fc.configureGlobal({ seed: 20261217, numRuns: 40 });

const API_NAMES = {
  configurations: 'configuration',
  productprices: 'pricing',
  inventories: 'inventory',
  baskets: 'basket',
  'gdpr-requests': 'gdpr',
  orders: 'order',
  countries: 'country',
};

/** The header for a request that is wrong on purpose. The contract tests then ask only that it is wrong, and refused. */
export const BREACH = { 'x-breaks-contract': 'true' };

/** A sandbox that ends with the test, and a plain HTTP client for it. */
export async function open(t, options) {
  const sandbox = await startSandbox(options);
  t.after(() => sandbox.close());

  async function call(path, { method = 'GET', json, form, token, headers, app = '-', asText } = {}) {
    const name = API_NAMES[/^[\w-]+/.exec(path)[0]];
    const response = await fetch(`${sandbox.url}/INTERSHOP/rest/WFS/${sandbox.channel}/${app}/${path}`, {
      method,
      body: form ? new URLSearchParams(form) : JSON.stringify(json),
      headers: {
        accept: name ? `application/vnd.intershop.${name}.v1+json` : 'application/json',
        ...(json && { 'content-type': 'application/json' }),
        ...(token && { 'authentication-token': token }),
        ...headers,
      },
    });
    const isJson = !asText && response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      body: await (isJson ? response.json() : response.text()),
    };
  }

  /** A shopper with a token and a basket. */
  async function shopper(app) {
    const token = (await call('token', { method: 'POST' })).body.access_token;
    const { id } = (await call('baskets', { method: 'POST', json: {}, token, app })).body.data;
    const add = (...items) =>
      call('baskets/current/items', {
        method: 'POST',
        token,
        app,
        json: items.map(([product, value]) => ({ product, quantity: { value } })),
      });
    return { token, id, add, read: async () => (await call('baskets/current?include=lineItems', { token, app })).body };
  }

  return { sandbox, call, shopper };
}
