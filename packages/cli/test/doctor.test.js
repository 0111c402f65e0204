import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { Renderer } from '@icm-elements/server';
import { textOf } from '../../server/test/helpers.js';
import { doctorCommand } from '../dist/doctor-command.js';
import { openSandbox, run, scratchFolder } from './helpers.js';

const resultOf = (status, report) => ({ status, report, tag: report.trim().split('\n').at(-1) });

async function doctorProcess(...args) {
  const { status, stdout, stderr } = await run(['doctor', ...args]);
  return resultOf(status, Buffer.from(stdout + stderr, 'latin1').toString());
}

/** In this process, since starting one takes longer than the checks. One at a time, as they share the console. */
async function doctor(...args) {
  const log = mock.method(console, 'log', () => {});
  try {
    await doctorCommand().exitOverride().parseAsync(args, { from: 'user' });
    return resultOf(process.exitCode, log.mock.calls.map((call) => `${call.arguments[0]}\n`).join(''));
  } finally {
    log.mock.restore();
    process.exitCode = undefined;
  }
}

test('a sound ICM is ready, after reads alone', async (t) => {
  const { sandbox, shop } = await openSandbox(t);
  const { status, report, tag } = await doctorProcess(...shop, '--origin', 'http://127.0.0.1:3000');
  assert.equal(status, 0);
  assert.doesNotMatch(report, /^(FAIL|note)/m);
  assert.equal(
    tag,
    `<script defer src="/icm-elements/icm-elements.js" data-url="${sandbox.url}" data-channel="Demo-Site"></script>`,
  );
  assert.deepEqual([...new Set(sandbox.requests.map(({ method }) => method))], ['GET', 'OPTIONS']);
});

test('an older ICM gets the encoding it needs in its tag, and a newer one loses it', async (t) => {
  const old = await openSandbox(t, { generation: '7.10' });
  for (const sku of ['A-100', 'A/B', '50%']) {
    const { status, report, tag } = await doctor(...old.shop, '--sku', sku);
    assert.equal(status, 0, report);
    assert.match(report, /no productprices resource[^]*no inventories resource/);
    assert.match(tag, /data-features="legacyEncoding"/);
  }
  const { shop } = await openSandbox(t);
  assert.doesNotMatch((await doctor(...shop, '--features', 'legacyEncoding')).tag, /features/);
});

test('each fault is named with what to change', async (t) => {
  const { sandbox, shop } = await openSandbox(t);
  for (const [args, message, how = doctor] of [
    [['--channel', 'Nope'], /FAIL +Channel: .*Check the url, channel and application/, doctorProcess],
    [['--application', 'web'], /Set application to "-"/],
    [['--locale', 'nl_NL', '--currency', 'CHF'], /Use one of en_US, de_DE, fr_FR[^]*Use one of USD, EUR/],
    [['--sku', 'NOPE'], /Unknown SKU "NOPE"/],
    [['--sku', 'NO-PRICE'], /NO-PRICE has no price in USD/],
    [['--origin', 'https://blog.example'], /Add https:\/\/blog\.example to the origins/],
    [['--origin', 'blog'], /--origin must be an address/, doctorProcess],
    [['--sku', 'E-500', '--basket'], /E-500 cannot be ordered \(sold-out\)/],
  ]) {
    const { status, report } = await how(...shop, ...args);
    assert.equal(status, 1, report);
    assert.match(report, message);
  }
  await sandbox.close();
  assert.match((await doctor(...shop)).report, /Cannot reach .*ECONNREFUSED/);
});

test('it sends pages on another host to the hand-over, and advises against cookie-domain', async (t) => {
  const { shop } = await openSandbox(t, { corsOrigins: '*' });
  const between = (page, ...more) =>
    doctor(...shop, '--origin', page, '--storefront-url', 'https://shop.acme.co.uk', ...more);
  for (const page of ['http://blog.acme.co.uk', 'http://blog.co.uk']) {
    const { report, tag } = await between(page);
    assert.match(report, /cannot share apiToken[^]*handover-url/);
    assert.doesNotMatch(report + tag, /cookie-domain/);
  }
  const { report, tag } = await between(
    'http://blog.acme.co.uk',
    '--storefront',
    'pwa',
    '--cookie-domain',
    'acme.co.uk',
  );
  assert.match(report, /FAIL +Cookie: .*second cookie[^]*Remove cookie-domain[^]*handover-url/);
  assert.doesNotMatch(tag, /cookie-domain/);
});

test('it names the headless application that ICM needs', async (t) => {
  const { sandbox } = await openSandbox(t);
  const { report } = await doctor('--url', sandbox.url, '--channel', 'Other-Site');
  assert.match(report, /FAIL +Channel[^]*needs an enabled headless \(REST\) application/);
});

test('--basket adds and removes, and leaves nothing', async (t) => {
  const { sandbox, shop } = await openSandbox(t);
  assert.match(
    (await doctor(...shop, '--sku', 'CUP-ESP', '--basket')).report,
    /ok +Basket: CUP-ESP was added and removed/,
  );
  assert.deepEqual(
    sandbox.baskets().map(({ lines }) => lines),
    [[]],
  );
});

test('--basket says which payment methods the kit can offer, and neither pays nor orders', async (t) => {
  const { sandbox, shop } = await openSandbox(t);
  const { status, report } = await doctor(...shop, '--sku', 'A-100', '--basket');
  const idsAfter = (start) => new RegExp(`${start}.*`).exec(report)[0].match(/(?<=\()[A-Z_]+/g);
  assert.equal(status, 0, report);
  assert.deepEqual(idsAfter('ok +Payment'), [
    'INVOICE',
    'CASH_ON_DELIVERY',
    'DIRECT_DEBIT',
    'PREPAYMENT',
    'WALLET',
    'CARD_REDIRECT',
  ]);
  assert.deepEqual(
    [idsAfter('only with an adapter'), idsAfter('Not offered')],
    [['CARD_HOSTED'], ['GIFT_CARD', 'FAST_WALLET']],
  );
  assert.deepEqual(
    sandbox.requests.filter(({ resource }) => /^orders|\/payments/.test(resource)),
    [],
  );

  sandbox.configure({ paymentMethods: 'CARD_HOSTED' });
  assert.match((await doctor(...shop, '--sku', 'A-100', '--basket')).report, /note +Payment: .* has no method/);
});

test('payment methods that cannot be read fail only a shop that checks out in the page', async (t) => {
  const { sandbox, shop } = await openSandbox(t);
  sandbox.fail({ resource: 'baskets/*/eligible-payment-methods', status: 403 });
  for (const [checkout, level] of [
    ['storefront', 'note'],
    ['inline', 'FAIL'],
  ]) {
    const { report } = await doctor(...shop, '--sku', 'A-100', '--basket', '--checkout', checkout);
    assert.match(report, new RegExp(`${level} +Payment: The methods could not be read[^]*added and removed`));
  }
});

test('--record saves what the sandbox replays as the same pages', async (t) => {
  const folder = scratchFolder(t);
  const live = await openSandbox(t);
  assert.equal(
    (await doctor(...live.shop, '--sku', 'PRINT', '--record', folder, '--basket')).report.match(/ok +Recording/g)
      .length,
    1,
  );
  const replay = await openSandbox(t, { recorded: folder });
  const page = ['A-100', 'B-200', 'PRINT']
    .map((sku) => `<icm-product-detail sku="${sku}"></icm-product-detail>`)
    .join('');
  const read = async ({ sandbox: { url, channel } }) =>
    textOf((await new Renderer({ url, channel, deadline: 20_000 }).render(page)).html);
  assert.match(await read(replay), /\$79\.00/);
  assert.equal(await read(replay), await read(live));
  await assert.rejects(doctor(...live.shop, '--record', folder), /is not empty/);
});

test('a missing account resource is named, and fails the check where its toggle is on', async (t) => {
  const { sandbox, shop } = await openSandbox(t, { newsletter: false });
  sandbox.fail({ resource: 'customers/*/users/*/wishlists', status: 404 });
  const anonymous = await doctor(...shop, '--features', 'orderTemplates,productNotifications');
  const signedIn = await doctor(...shop, '--login', 'business@example.com', '--password', 'sandbox');
  assert.match(
    anonymous.report,
    /no newsletter[^]*FAIL +Accounts: This ICM has no order templates[^]*sign-in for product notifications/,
  );
  assert.match(
    signedIn.report,
    /note +Accounts: This ICM has no order templates[^]*has product notifications[^]*has cost centers[^]*has requisitions/,
  );
  assert.deepEqual([anonymous.status, signedIn.status], [1, 0]);
  const writes = sandbox.requests.filter(({ method }) => !['GET', 'OPTIONS'].includes(method));
  assert.deepEqual(
    writes.map(({ resource }) => resource),
    ['token'],
  );
});
