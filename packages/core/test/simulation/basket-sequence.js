// One browser, with three tabs, doing random things over a faulty network. The model is what ICM really carried out.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  BasketStore,
  IcmError,
  localLock,
  memoryTokenStore,
  requestPasswordGrant,
  Session,
  Shop,
} from '@icm-elements/core';
import fc from 'fast-check';
import { memoryVisitStore } from '../open-browser.js';
import { leanFetch } from './lean-fetch.js';
import { faultyNetwork } from './network.js';
import { randomFrom, seeds, step } from './random.js';

/** These are only ever added, so their quantities can be accounted for to the unit. */
const COUNTED_SKUS = ['A-100', 'B-200', 'D-400'];
const EDITED_SKUS = ['TEA-1', 'HONEY-1'];
const DISCOUNTS = [10, 20];
const KETTLE_PRICES = { anonymous: 79, 10: 71.1, 20: 63.2 };

export const SET_UPS = [
  {},
  { rotateTokens: true, invalidToken: 'header', mergeKeepsSource: true },
  { tokenType: 'jwt', singleUseRefresh: true, invalidToken: 'decode-401' },
  { generation: '7.10', uncalculatedBaskets: true, shuffle: true },
];

export const sequences = fc.record({
  seed: seeds,
  steps: fc.array(
    fc.oneof(
      step(8, 'add', {
        sku: fc.constantFrom(...COUNTED_SKUS, ...EDITED_SKUS),
        quantity: fc.integer({ min: 1, max: 3 }),
      }),
      step(3, 'edit', { quantity: fc.nat(4) }),
      step(3, 'signIn', { customer: fc.nat(1) }),
      step(2, 'signOut'),
      step(2, 'price'),
      step(2, 'reload'),
      step(1, 'offline'),
      step(1, 'expire', { what: fc.constantFrom('access', 'tokens', 'basket') }),
    ),
    { minLength: 4, maxLength: 14, size: 'max' },
  ),
});

/**
 * @param place Its number among the sequences that share the sandbox.
 * @param trace Gets each step, and each request that reached ICM.
 * @returns counts of what happened.
 * @throws if an invariant broke.
 */
export async function runSequence(sandbox, place, { seed, steps }, trace) {
  const random = randomFrom(seed);
  const name = `s${place}`;
  const logins = DISCOUNTS.map((discountPercent) => {
    const login = `${name}-${discountPercent}@example.com`;
    sandbox.addCustomer({ login, password: 'secret', firstName: name, lastName: 'Tester', discountPercent });
    return login;
  });

  const adds = [];
  const violations = [];
  async function send(url, init) {
    const response = await leanFetch(url, init);
    // The unit, which the sandbox ignores, says which call an item came from.
    if (init.method === 'POST' && url.endsWith('/items') && response.ok)
      for (const { quantity } of JSON.parse(init.body)) if (quantity.unit) adds[Number(quantity.unit)].applied++;
    return response;
  }
  const network = faultyNetwork(random, { faultRate: 0.15, delicate: /\/merges$/, trace, send });
  const browser = { tokens: memoryTokenStore(), lock: localLock(), visit: memoryVisitStore() };
  const owner = () => sandbox.ownerOf(browser.tokens.read()?.apiToken ?? '');
  const basketsOf = (who) => sandbox.baskets().filter((basket) => basket.owner === who);
  const discountOf = ({ customer }) =>
    customer && Number(/-(\d+)@/.exec(customer.email ?? `${customer.customerNo}@`)[1]);

  function openTab() {
    const shop = new Shop({ url: sandbox.url, channel: sandbox.channel, timeout: 60_000 }, { fetch: network.fetch });
    const session = new Session(shop, browser);
    const store = new BasketStore(shop, session);
    const checkPrivacy = () => {
      const line = store.basket?.lines.find(({ sku }) => sku === 'A-100');
      const shownOwner = store.basket && sandbox.baskets().find(({ id }) => id === store.basket.id)?.owner;
      const expectedOwner = logins[DISCOUNTS.indexOf(discountOf(session))];
      if (logins.includes(shownOwner) && shownOwner !== expectedOwner)
        violations.push(`${expectedOwner} sees the basket of ${shownOwner}`);
      if (line?.unitPrice && ![79, KETTLE_PRICES[discountOf(session)]].includes(line.unitPrice.value))
        violations.push('a line has another’s price');
    };
    store.subscribe(checkPrivacy);
    session.subscribe((change) => {
      checkPrivacy();
      if (change !== 'status') void store.refresh();
    });
    void store.refresh();
    return { shop, session, store };
  }
  const tabs = [openTab(), openTab(), openTab()];
  const everOpen = [...tabs];
  let hasExpired = false;

  const actions = {
    async add({ store }, { sku, quantity }) {
      const add = { sku, quantity, applied: 0 };
      const unit = String(adds.push(add) - 1);
      const items = [{ sku, quantity, unit }];
      // As when the product's details are still on their way.
      add.outcome = await store.add(quantity > 2 ? sleep(random() * 150, items) : items).then(
        () => 'done',
        (error) => error.code,
      );
    },
    edit({ store }, { quantity }) {
      const line = store.basket?.lines.find(({ sku }) => EDITED_SKUS.includes(sku));
      return line && store.setQuantity(line.id, quantity);
    },
    signIn: async ({ shop, session }, { customer }) =>
      session.signIn(await requestPasswordGrant(shop, logins[customer], 'secret')),
    signOut: ({ session }) => session.signOut(),
    async price({ shop, session }) {
      session.credentials.sync();
      const { epoch } = session;
      const viewer = await session.viewer();
      const { amount } = await shop.forViewer(async () => viewer).catalog.price('A-100');
      await session.identify();
      const expected = KETTLE_PRICES[discountOf(session) ?? 'anonymous'];
      if (epoch === session.epoch && amount.value !== expected)
        violations.push(`a price is ${amount.value}, not ${expected}`);
    },
    reload: (_, { tab }) => everOpen.push((tabs[tab] = openTab())),
    async offline() {
      network.isOffline = true;
      await sleep(random() * 400);
      network.isOffline = false;
    },
    expire(_, { what }) {
      const who = owner();
      if (!who) return;
      hasExpired = true;
      if (what === 'basket') sandbox.expireBaskets({ owner: who });
      else sandbox.expireTokens({ owner: who, kind: what === 'access' ? 'access' : undefined });
    },
  };

  const running = [];
  for (const each of steps) {
    trace.push(`> ${JSON.stringify(each)}`);
    const run = (async () => actions[each.kind](tabs[each.tab], each))().catch((error) => {
      if (!(error instanceof IcmError)) violations.push(`${each.kind} threw ${error.stack}`);
    });
    running.push(run);
    await (each.waits ? run : sleep(random() * 60));
  }
  await Promise.all(running);

  // The network heals, and the shopper looks at each tab again.
  network.faultRate = 0;
  for (let round = 0; round < 2; round++) for (const { store } of everOpen) await store.refresh();

  assert.deepEqual(violations, [], 'no customer’s data is shown to another');
  for (const { sku, applied, outcome } of adds) {
    assert.ok(applied <= 1, `an add of ${sku} was carried out ${applied} times`);
    if (outcome !== 'unconfirmed')
      assert.equal(applied, outcome === 'done' ? 1 : 0, `an add of ${sku} was reported as ${outcome}`);
  }
  const linesOf = (basket) => basket?.lines.map(({ sku, quantity }) => `${quantity} ${sku}`) ?? [];
  const current = owner() && basketsOf(owner()).at(-1);
  for (const { store } of tabs)
    assert.deepEqual([store.status, linesOf(store.basket)], ['ready', linesOf(current)], 'each tab shows ICM’s basket');

  const reachable = [...new Set([...logins, owner()])].flatMap((who) => basketsOf(who).slice(-1));
  for (const sku of COUNTED_SKUS) {
    const total = (items) => items.filter((item) => item.sku === sku).reduce((sum, { quantity }) => sum + quantity, 0);
    const [held, added] = [
      total(reachable.flatMap(({ lines }) => lines)),
      total(adds.filter(({ applied }) => applied)),
    ];
    assert.ok(
      hasExpired ? held <= added : held === added,
      `${added} of ${sku} were added, and the baskets hold ${held}`,
    );
  }
  return {
    steps: steps.length,
    adds: adds.length,
    unconfirmed: adds.filter(({ outcome }) => outcome === 'unconfirmed').length,
    faults: network.faults,
  };
}
