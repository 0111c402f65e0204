// One browser, with three tabs, checking out over a faulty network. The model is the orders that ICM really made.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  BasketStore,
  Checkout,
  IcmError,
  lastAttempt,
  localLock,
  memoryTokenStore,
  requestPasswordGrant,
  Session,
  Shop,
} from '@icm-elements/core';
import fc from 'fast-check';
import { BACK, decide, PAGE } from '../at-provider.js';
import { faultyNetwork } from './network.js';
import { checkOrders, termsOf } from './order-invariants.js';
import { orderLine } from './order-line.js';
import { randomFrom, seeds, step } from './random.js';

export const SET_UPS = [
  {},
  { secondOrder: 'duplicate', orderDuration: 80, approvalStatus: 422, stoppedOrdersInList: 'bare' },
  { secondOrder: 'same-order', providerNotifies: true, continueRolledBack: 200, rotateTokens: true },
  { secondOrder: 'not-found', secondRedirect: true, returnUrls: 'order', orderApi: '1.3', uncalculatedBaskets: true },
  { secondOrder: 'duplicate', guestOrderList: 'empty', stoppedOrdersInList: 'hidden', requisitionIds: 'own' },
];

const OPTIONS = { returnUrl: PAGE, pauses: [10, 40] };
const FAULT_RATE = 0.08;
const PLACES = [
  { country: 'US', region: 'OR', city: 'Salem', postalCode: '97301' },
  { country: 'DE', city: 'Jena', postalCode: '07743' },
];
const NEVER = new Promise(() => {});

const methods = fc.constantFrom(
  'INVOICE',
  'CASH_ON_DELIVERY',
  'PREPAYMENT',
  'WALLET',
  'CARD_REDIRECT',
  'CARD_REDIRECT',
);

export const sequences = fc.record({
  seed: seeds,
  visitor: fc.constantFrom('guest', 'guest', 'private', 'business'),
  method: methods,
  steps: fc.array(
    fc.oneof(
      step(7, 'press', { times: fc.constantFrom(1, 1, 2) }),
      step(3, 'address', { place: fc.constantFrom(0, 0, 1), isSeparate: fc.boolean() }),
      step(1, 'shipping', { id: fc.constantFrom('STD_GROUND', 'EXPRESS', 'BIKE_COURIER') }),
      step(1, 'payment', { method: methods }),
      step(1, 'add'),
      step(2, 'price', { isMidPress: fc.boolean() }),
      step(3, 'reload', { isReturnUrl: fc.boolean() }),
      step(1, 'rollback'),
      step(1, 'offline'),
    ),
    { minLength: 3, maxLength: 9, size: 'max' },
  ),
});

/**
 * @param place Its number among the sequences that share the sandbox.
 * @param trace Gets each step and outcome, and each request that reached ICM.
 * @returns counts of what happened.
 * @throws if an invariant broke.
 */
export async function runSequence(sandbox, place, { seed, visitor, method, steps }, trace, switches) {
  const random = randomFrom(seed);
  const sku = `GEN-${place + 1}`;
  const [presses, words, violations, running] = [[], [], [], []];
  const [tokens, lock] = [memoryTokenStore(), localLock()];
  let [streets, trips] = [0, 0];
  let changesMidPress = false;
  let paidTrip;

  const changePrice = () => sandbox.setPrice(sku, 1000 + Math.floor(random() * 3000));
  const line = orderLine(random, switches, {
    trace,
    onValidated({ tab }) {
      if (!changesMidPress || tab.isClosed || line.isBusy()) return;
      changesMidPress = false;
      changePrice();
    },
  });
  const network = faultyNetwork(random, { faultRate: 0, delicate: /\/orders\b/, trace, send: line.send });

  /** Closing it stops its code wherever it is, and frees its locks. */
  function openTab(index) {
    const tab = { index, typed: {} };
    tab.closed = new Promise((resolve) => (tab.close = () => ((tab.isClosed = true), resolve())));
    const whileOpen = async (task) => {
      if (tab.isClosed) return NEVER;
      return task().finally(() => tab.isClosed && NEVER);
    };
    const fetch = (url, init) => whileOpen(() => network.fetch(url, { ...init, tab }));
    const untilClosed = (task) => Promise.race([whileOpen(task), tab.closed]);
    tab.shop = new Shop({ url: sandbox.url, channel: sandbox.channel, timeout: 60_000 }, { fetch });
    tab.session = new Session(tab.shop, {
      tokens,
      lock: (name, task) => whileOpen(() => lock(name, () => untilClosed(task))),
    });
    tab.session.subscribe((change) => change === 'visitor' && (tab.typed = {}));
    tab.store = new BasketStore(tab.shop, tab.session);
    tab.checkout = new Checkout(tab.store);
    return tab;
  }

  function start(tab, task) {
    const guarded = task().catch((error) => {
      if (!(error instanceof IcmError)) violations.push(error.stack);
    });
    running.push(Promise.race([guarded, tab.closed]));
    return running.at(-1);
  }

  /** Records an outcome. `unknown` and `not-placed` are about the latest attempt, where there is one. */
  function hear(tab, outcome, basketId) {
    if (!outcome) return;
    const { kind, order, isNew, url } = outcome;
    const word = { kind, isNew, basketId: order?.basketId ?? basketId ?? tokens.readRecord().order?.basketId };
    words.push(word);
    trace.push(`< tab ${tab.index}: ${JSON.stringify(word)}`);
    if (url) start({ closed: NEVER }, () => travel(tab, url, word.basketId));
  }

  /** The tab leaves for the provider, and comes back as a new page. */
  async function travel(tab, url, basketId) {
    trips++;
    tab.close();
    await sleep(random() * 300);
    const choice = ['SUCCESS', 'SUCCESS', 'SUCCESS', 'CANCEL', 'FAILURE', 'Back'][Math.floor(random() * 6)];
    // A provider's notification may restore a basket, which is a change like any other.
    await line.clear();
    // On a busy machine, the provider may close an idle connection just as it is used. Its first decision stands.
    const answer = choice === 'Back' ? BACK : await decide(url, choice).catch(() => decide(url, choice));
    trace.push(`> tab ${tab.index} comes back with ${choice}`);
    if (choice === 'SUCCESS' && answer.orderId) paidTrip = { answer, basketId };
    await load(tab.index, { answer, basketId });
  }

  /** As the elements do, it keeps a provider's answer until that has been acted on. */
  async function look(tab) {
    const { answer, basketId } = tab.trip ?? {};
    const sent = tokens.readRecord().order?.basketId;
    const outcome = await tab.checkout.resume(answer, OPTIONS).catch((error) => {
      if (!(error instanceof IcmError)) throw error;
      return { kind: 'unknown' };
    });
    if (outcome?.kind !== 'unknown') tab.trip = undefined;
    hear(tab, outcome, answer?.orderId ? basketId : (tokens.readRecord().order?.basketId ?? sent));
  }

  function load(index, trip) {
    tabs[index].close();
    const tab = (tabs[index] = Object.assign(openTab(index), { trip }));
    return start(tab, async () => {
      if (trip ?? tokens.readRecord().order) await look(tab);
      await tab.checkout.load();
    });
  }

  /** A field shows what was typed into it, until the basket has that. */
  async function edit({ typed }, names, value, save) {
    const entry = { value };
    for (const name of names) typed[name] = entry;
    await save();
    for (const name of names) if (typed[name] === entry) delete typed[name];
  }

  const actions = {
    add: ({ store }) => store.add([{ sku, quantity: 1 }]),
    address(tab, { place: index, isSeparate }) {
      const roles = isSeparate ? ['shippingAddress'] : ['invoiceAddress', 'shippingAddress'];
      const line1 = `${++streets} Elm St`;
      const address = { ...PLACES[index], firstName: 'Ada', lastName: 'Reed', line1, email: 'ada@example.com' };
      return edit(tab, roles, line1, () => tab.checkout.setAddress(address, roles));
    },
    shipping: ({ checkout }, { id }) => checkout.setShippingMethod(id),
    payment: (tab, { method: methodId }) =>
      edit(tab, ['payment'], methodId, () => tab.checkout.setPayment({ methodId })),
    async press(tab, { times }) {
      await fillIn(tab);
      await Promise.all(Array.from({ length: times }, () => pressOnce(tab)));
    },
    // No field of an order pins its total, so a change after the kit's last read would get past any client.
    price: (_, { isMidPress }) =>
      isMidPress ? (changesMidPress = true) : lock('basket', () => line.clear().then(changePrice)),
    reload: ({ index, trip }, { isReturnUrl }) => load(index, trip ?? (isReturnUrl ? paidTrip : undefined)),
    rollback: () => sandbox.rollBackNextOrder(),
    async offline() {
      network.isOffline = true;
      await sleep(random() * 400);
      network.isOffline = false;
    },
  };

  /** Makes up for what the basket on screen lacks, and starts a new one after an order. */
  async function fillIn(tab) {
    const { checkout, store, session } = tab;
    if (!checkout.purchase) await store.refresh();
    if (!checkout.purchase) await actions.add(tab);
    const attempt = lastAttempt(session);
    // The elements look again when the basket that was sent has left.
    if (attempt?.stage === 'sent' && attempt.basketId !== checkout.purchase?.id) await look(tab);
    if (!checkout.purchase?.invoiceAddress) await actions.address(tab, { place: 0 });
    if (!checkout.purchase?.payment) await actions.payment(tab, { method });
  }

  async function pressOnce(tab) {
    const { checkout, typed } = tab;
    const shown = checkout.purchase;
    if (!shown?.totals) return;
    const streetsShown = ['invoiceAddress', 'shippingAddress'].map((role) => typed[role]?.value ?? shown[role]?.line1);
    const cents = Math.round(shown.totals.payable.value * 100);
    const press = {
      terms: termsOf(shown.id, cents, shown.lines, streetsShown, typed.payment?.value ?? shown.payment?.methodId),
    };
    presses.push(press);
    trace.push(`> tab ${tab.index} presses for ${press.terms}`);
    const outcome = await checkout.placeOrder(shown, OPTIONS);
    press.kind = outcome.kind;
    const isAboutAttempt = outcome.kind === 'redirect' || tokens.readRecord().order?.stage === 'sent';
    // These two are about the press alone, and leave standing what was said of an earlier one.
    if (!['changed', 'unsaved'].includes(outcome.kind)) hear(tab, outcome, isAboutAttempt ? undefined : shown.id);
  }

  async function settle() {
    while (running.length) await Promise.all(running.splice(0));
    await line.clear();
  }

  const tabs = [0, 1, 2].map(openTab);
  if (visitor !== 'guest') {
    const login = `s${place}@example.com`;
    const company = visitor === 'business' && { companyName: 'Acme', approvalAbove: 4000 };
    sandbox.addCustomer({ login, password: 'secret', firstName: 'Ada', lastName: 'Reed', ...company });
    await tabs[0].session.signIn(await requestPasswordGrant(tabs[0].shop, login, 'secret'));
  }
  changePrice();
  await fillIn(tabs[0]);
  await Promise.all(tabs.map(({ store }) => store.refresh()));
  network.faultRate = FAULT_RATE;

  for (const each of steps) {
    const tab = tabs[each.tab];
    if (tab.isClosed) {
      await sleep(300);
      if (tabs[each.tab].isClosed) continue;
    }
    trace.push(`> ${JSON.stringify(each)}`);
    const run = start(tabs[each.tab], async () => actions[each.kind](tabs[each.tab], each));
    await (each.waits ? run : sleep(random() * 300));
  }
  await settle();

  // The network heals, and the shopper asks once more, wherever a provider's answer is still open.
  network.faultRate = line.lateRate = 0;
  for (const index of [1, 2, 0]) {
    if (!index || tabs[index].trip) start(tabs[index], () => look(tabs[index]));
    await settle();
  }

  assert.deepEqual(violations, [], 'only an IcmError is thrown');
  const orders = [...sandbox.orders({ rolledBack: true }), ...sandbox.requisitions()];
  const own = orders.filter(({ lines }) => lines[0].sku === sku);
  return {
    steps: steps.length,
    presses: presses.length,
    changed: presses.filter(({ kind }) => kind === 'changed').length,
    trips,
    ...checkOrders(own, presses, words),
    faults: network.faults,
    late: line.late,
  };
}
