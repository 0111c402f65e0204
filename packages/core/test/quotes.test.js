import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addQuoteToBasket, handoverLink, isQuoteValid, parseHandover, Quotes, quoteState } from '@icm-elements/core';
import { failureOf, usd } from './helpers.js';
import { BUSINESS, item, linesOf, openBrowser } from './open-browser.js';

async function open(t, switches, settings) {
  const browser = await openBrowser(t, switches, settings);
  await browser.signIn(BUSINESS);
  const quotes = new Quotes(browser.session);
  async function read(id) {
    quotes.follow(t, id);
    await quotes.refresh();
    return quotes.value.details.get(id);
  }
  async function offer(items, answer) {
    const { id } = (await quotes.add(items)).request;
    await quotes.submit(id);
    return browser.sandbox.answerQuote(id, answer);
  }
  const held = () =>
    browser.sandbox
      .quotes()
      .map(({ state, lines }) => [state, ...lines.map(({ quantity, sku }) => `${quantity} ${sku}`)].join());
  const lose = (resource, method) =>
    browser.sandbox.fail({ resource, method, mode: 'lose-answer', status: 504, times: 1 });
  return { ...browser, quotes, read, offer, held, lose };
}

const OWN = 'customers/*/users/*';

for (const switches of [{}, { quoteDates: 'text', quoteRepeats: 'new-line', answeredRequests: 'kept', shuffle: true }])
  test(`a request is collected, edited, submitted, answered and rejected (${JSON.stringify(switches)})`, async (t) => {
    const { quotes, sandbox, read, held } = await open(t, switches);
    const { request, missing } = await quotes.add([item('A-100', 2), item('NONE'), item('B-200')]);
    const { id } = request;
    assert.deepEqual(missing, ['NONE']);
    await quotes.add([item('D-400', 3)]);
    await quotes.describe(id, { note: 'By May' });
    await quotes.describe(id, { name: 'Terrace' });
    const { lines } = await read(id);
    await quotes.setQuantity(id, lines[0].id, 20);
    await quotes.setQuantity(id, lines[1].id, 0);
    await quotes.submit(id);
    assert.deepEqual(held(), ['submitted,20 A-100,3 D-400']);
    assert.equal((await failureOf(quotes.setQuantity(id, lines[0].id, 1))).code, 'refused');

    const validTo = Date.now() + 86_400_000;
    const quoteId = sandbox.answerQuote(id, {
      prices: { 'A-100': 1000 },
      quantities: { 'A-100': 24 },
      comment: 'Gladly',
      validTo,
    });
    const quote = await read(quoteId);
    assert.deepEqual(
      [quote.name, quote.note, quote.sellerComment, quote.validTo, isQuoteValid(quote)],
      ['Terrace', 'By May', 'Gladly', validTo, true],
    );
    assert.deepEqual([quote.lines[0].price, quote.lines[0].original.quantity], [usd(240), 20]);
    assert.equal(quoteState(quote, validTo + 1), 'expired');
    await quotes.reject(quoteId);
    const again = await quotes.requestAgain(quoteId);
    assert.deepEqual(held(), ['new,24 A-100,3 D-400', 'rejected,24 A-100,3 D-400']);
    assert.equal(quotes.value.list[0].id, again);
    for (const entry of quotes.value.list) await quotes.delete(entry);
    assert.deepEqual(quotes.value.list, []);
  });

test('lost answers and a second tab create, add and submit nothing twice', async (t) => {
  const { quotes, sandbox, held, lose, calls, openTab } = await open(t);
  const other = new Quotes(openTab().session);
  lose(`${OWN}/quoterequests`, 'POST');
  lose(`${OWN}/quoterequests/*/items`, 'POST');
  const [{ request }] = await Promise.all([quotes.add([item('A-100', 2)]), other.add([item('A-100', 2)])]);
  assert.deepEqual(held(), ['new,4 A-100']);
  sandbox.fail({ resource: `${OWN}/quoterequests/*/items`, method: 'POST', status: 503, times: 1 });
  assert.equal((await failureOf(quotes.add([item('A-100'), item('B-200')]))).code, 'unconfirmed');
  lose(`${OWN}/quotes`, 'POST');
  await Promise.all([quotes.submit(request.id), other.submit(request.id)]);
  assert.deepEqual([held(), calls('.*/quotes', 'POST').length], [['submitted,4 A-100'], 1]);
});

test('a quote is in the basket once, keeps its prices to itself, and leaves as a whole', async (t) => {
  const { store, shop, session, signIn, offer, lose } = await open(
    t,
    { quoteAgain: 'double', quoteLinesFixed: false },
    { handoverUrl: 'https://shop.example/in' },
  );
  const id = await offer([item('A-100', 5), item('B-200', 2)], { prices: { 'A-100': 1000 } });
  lose('baskets/*/quotes', 'POST');
  await Promise.all([addQuoteToBasket(store, id), addQuoteToBasket(store, id)]);
  await store.add([item('A-100')]);
  await session.signOut();
  await store.add([item('A-100')]);
  await signIn(BUSINESS);
  await store.refresh();
  assert.deepEqual(linesOf(store), ['5 A-100', '2 B-200', '2 A-100']);
  const [quoted, , plain] = store.basket.lines;
  assert.deepEqual([quoted.price, quoted.isFixed, quoted.quoteId, plain.quoteId], [usd(50), true, id, undefined]);
  assert.ok(plain.unitPrice.value > 10);
  const { items } = parseHandover(new URL(handoverLink(shop, store.basket)).hash);
  assert.deepEqual(
    items.map(({ quantity }) => quantity),
    [2],
  );
  await store.remove(quoted.id);
  assert.deepEqual([linesOf(store), store.removed], [['2 A-100'], undefined]);
});

test('the basket refuses a quote that has expired, and an old ICM is named', async (t) => {
  const { store, sandbox, offer } = await open(t);
  const id = await offer([item('A-100')], { validTo: Date.now() - 1 });
  assert.equal((await failureOf(addQuoteToBasket(store, id))).feedback[0].message, 'The quote is not valid.');
  sandbox.configure({ basketQuotes: false });
  assert.match((await failureOf(addQuoteToBasket(store, id))).message, /7\.10\.38/);
});
