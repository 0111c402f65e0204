import { Checkout } from '@icm-elements/core';
import { PAGE } from './at-provider.js';
import { item, openBrowser } from './open-browser.js';

const PERSON = { firstName: 'Ada', lastName: 'Reed', line1: '1 Elm St', email: 'ada@example.com' };
export const SALEM = { ...PERSON, country: 'US', city: 'Salem', region: 'OR', postalCode: '97301' };
export const JENA = { ...PERSON, country: 'DE', city: 'Jena', postalCode: '07743' };
export const LYON = { ...PERSON, country: 'FR', city: 'Lyon', postalCode: '69001' };

export const DEBIT = {
  methodId: 'DIRECT_DEBIT',
  parameters: { holder: 'Ada Q. Reed', iban: 'DE02120300000000202051', accountType: 'private' },
};

export const OPTIONS = { returnUrl: PAGE, pauses: [0] };

export const centsOf = ({ totals }) => Math.round(totals.payable.value * 100);

/**
 * A checkout with a kettle in its basket, an address and a payment: one press from an order.
 * @param options.fetch Stands between the kit and the sandbox.
 */
export async function openCheckout(t, { login, payment = { methodId: 'INVOICE' }, fetch, ...switches } = {}) {
  const browser = await openBrowser(t, switches, {}, { fetch });
  /** Also stands for a reload. */
  async function openTab(tab = browser.openTab()) {
    const checkout = new Checkout(tab.store);
    await checkout.load();
    return {
      ...tab,
      checkout,
      press: (shown = checkout.purchase, options = OPTIONS) => checkout.placeOrder(shown, options),
      resume: (answer) => checkout.resume(answer, OPTIONS),
    };
  }
  if (login) await browser.signIn(login);
  await browser.store.add([item('A-100')]);
  const tab = await openTab(browser);
  if (!login) await tab.checkout.setAddress(SALEM);
  if (payment) await tab.checkout.setPayment(payment);
  return { ...tab, openTab, statuses: () => browser.sandbox.orders({ rolledBack: true }).map(({ status }) => status) };
}
