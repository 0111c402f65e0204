import { expect } from 'chai';
import { basket } from '../dist/entries/index.js';
import { control, eventually, find, findAll, mount, openShop, signInAs, textOf, usable } from './helpers.js';

export const SALEM = {
  email: 'ada@example.com',
  country: 'US',
  'given-name': 'Ada',
  'family-name': 'Reed',
  'address-line1': '1 Elm St',
  'postal-code': '97301',
  'address-level2': 'Salem',
  'address-level1': 'OR',
};
export const JENA = { country: 'DE', 'address-line1': 'Markt 1', 'postal-code': '07743', 'address-level2': 'Jena' };

/** A checkout with a kettle for $79.00 in its basket. */
export async function openCheckout({ switches, settings, customer, markup = '<icm-checkout></icm-checkout>' } = {}) {
  const shop = await openShop(switches, { features: 'guestCheckout', termsUrl: '/terms', ...settings });
  if (customer) await signInAs(customer);
  await basket.add('A-100');
  const root = mount(markup);
  return { ...shop, root, orders: () => shop.call('orders'), held: async () => (await shop.call('baskets'))[0] };
}

export const field = (root, token) =>
  eventually(() => {
    const found = find(root, `[autocomplete="${token}"]`);
    expect(Boolean(found), `a field for ${token}`).to.equal(true);
    return found;
  });

/** As a browser does it: all fields in one go, from the options that they had before. */
export async function autofill(root, values, section = '') {
  const entries = Object.entries(values);
  const controls = await Promise.all(entries.map(([token]) => field(root, section + token)));
  await eventually(() =>
    controls.forEach(
      ({ options }, index) => options && expect([...options].map(({ value }) => value)).to.include(entries[index][1]),
    ),
  );
  controls.forEach((each, index) => {
    each.value = entries[index][1];
    for (const name of ['input', 'change']) each.dispatchEvent(new Event(name, { bubbles: true }));
  });
}

export const totalIs = (root, text) =>
  eventually(() => expect(findAll(root, 'span[part~=total]').map(textOf)).to.eql([text]));

export const pick = async (root, name) => (await control(root, name)).click();

export const radios = (root) => findAll(root, '[type=radio]').map((each) => textOf(each.labels[0]));

/** Accepts the terms, and presses the button. */
export async function order(root) {
  const terms = await eventually(() => find(root, '[part=terms]').labels[0].control);
  if (!terms.checked) terms.click();
  (await usable(root, '[part=place-order]')).click();
}

export const orderNumber = (root) => eventually(() => textOf(find(root, '[part=order-number]').firstChild));
