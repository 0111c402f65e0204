import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { entriesOf } from '../../dist/components/b2b/quick-order/reader/entries.js';
import { brief, listOf, read, readFile, shopWith, SKUS, workbook } from './order-files.js';

const RUNS = { seed: 20261218, numRuns: 500 };
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le'),
];

const meaningOf = (items) => items.map(({ sku, quantity }) => `${quantity} ${sku}`).join(', ');
const itemsOf = (skus) =>
  fc.array(fc.record({ sku: fc.constantFrom(...skus), quantity: fc.integer({ min: 1, max: 400 }) }), {
    minLength: 1,
    maxLength: 8,
  });

function csv(rows, delimiter, newline = '\n') {
  const quote = (cell) => (cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => row.map(String).map(quote).join(delimiter)).join(newline);
}

test('an order reads the same however it is saved', async () => {
  const skus = ['A-100', '00042', 'Ü-é#1?', 'a;b=c', 'A,1', 'Q"<&>', '201807171', 'A B'];
  const item = fc.record({
    sku: fc.constantFrom(...skus),
    quantity: fc.constantFrom('1', '12', '2,0', '0.5'),
    note: fc.constantFrom('', 'Größe M', 'red, large; "new"', 'two\nlines'),
  });
  const layout = fc.record({
    items: fc.array(item, { minLength: 1, maxLength: 6 }),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    header: fc.constantFrom(
      undefined,
      ['SKU', 'Quantity', 'Note'],
      ['Art.-Nr.', 'MENGE', 'Artikel'],
      ['Référence', 'Qté', 'Désignation'],
    ),
    order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    title: fc.constantFrom([], [['Order for March']], [['Bestellung März', '', ''], []]),
    gap: fc.constantFrom([], [[]], [['', '', '']]),
    encode: fc.constantFrom(...ENCODINGS, undefined),
  });
  await fc.assert(
    fc.asyncProperty(layout, async ({ items, delimiter, newline, header, order, title, gap, encode }) => {
      const arrange = (cells) => (header ? order.map((index) => cells[index]) : cells);
      const rows = [
        ...title,
        ...(header ? [arrange(header)] : []),
        ...items.flatMap(({ sku, quantity, note }) => [arrange([sku, quantity, note]), ...gap]),
      ];
      const file = encode ? encode(csv(rows, delimiter, newline)) : workbook(rows);
      assert.equal(await readFile(file, shopWith(skus)), meaningOf(items));
    }),
    { ...RUNS, numRuns: 1000 },
  );
});

const DECOYS = [
  [['Pos', 'Item', 'Line', 'No.'], (_, index) => (index + 1) * 10],
  [['Price', 'Amount', 'Nettopreis', 'Montant'], ({ quantity }) => (quantity * 1.5 + 3).toFixed(2)],
  [['Delivery', 'Termin'], (_, index) => `0${index + 1}.03.2026`],
  [['Part No', 'SKU', 'Material'], (_, index) => `OWN-${index}`],
  [['Product', 'Description'], () => 'Steel kettle, 1 l'],
  [['PO', 'Beleg'], () => '4500000123'],
  [['Stock', 'Qty on hand', 'Bestand'], ({ quantity }, index) => quantity + index + 7],
];

/** An order among columns that could be mistaken for its own. */
const exports = fc.record({
  items: itemsOf(SKUS),
  skuHeading: fc.constantFrom('SKU', 'Supplier Part No', 'Material', 'Item', 'Réf.', 'Xyzzy'),
  quantityHeading: fc.constantFrom('Qty', 'PO Quantity', 'Bestellmenge', 'Qté'),
  decoys: fc.subarray(DECOYS),
  pick: fc.nat(11),
  order: fc.shuffledSubarray([...Array(DECOYS.length + 2).keys()], { minLength: DECOYS.length + 2 }),
  delimiter: fc.constantFrom(',', ';', '\t'),
});

function rowsOf({ items, skuHeading, quantityHeading, decoys, pick, order }) {
  const all = [
    [skuHeading, ({ sku }) => sku],
    [quantityHeading, ({ quantity }) => quantity],
    ...decoys.map(([headings, value]) => [headings[pick % headings.length], value]),
  ];
  const columns = order.flatMap((index) => (all[index] ? [all[index]] : []));
  return [
    columns.map(([heading]) => heading),
    ...items.map((item, index) => columns.map(([, value]) => value(item, index))),
  ];
}

test('positions, prices, dates, stock and the buyer’s own numbers are never taken', async () => {
  await fc.assert(
    fc.asyncProperty(exports, async (file) => {
      const result = await read(csv(rowsOf(file), file.delimiter));
      // A heading that says nothing loses against one that says "SKU", until the buyer has spoken.
      if (file.skuHeading === 'Xyzzy' && result === 'asks for the sku') return;
      assert.equal(result, meaningOf(file.items));
    }),
    RUNS,
  );
});

test('with no headings, or unknown ones, an export is read right or asked about', async () => {
  await fc.assert(
    fc.asyncProperty(exports, fc.boolean(), async (file, isHeaded) => {
      const [header, ...rows] = rowsOf(file);
      const strange = header.map((_, index) => `Zq${'abcdefghi'[index]}`);
      const result = await read(csv(isHeaded ? [strange, ...rows] : rows, file.delimiter));
      if (!result.startsWith('asks')) assert.equal(result, meaningOf(file.items));
    }),
    { ...RUNS, numRuns: 2000 },
  );
});

test('a typed list reads the same in any mix of styles', async () => {
  const style = fc.constantFrom(
    'Q x S',
    'Qx S',
    'S x Q',
    'S xQ',
    'S: Q',
    'S - Q pcs',
    'Q Stk S',
    'S (Q)',
    'Q × Mill (S)',
  );
  const mail = fc.record({
    items: itemsOf(SKUS.filter((sku) => sku !== 'A B')),
    styles: fc.array(style, { minLength: 8, maxLength: 8 }),
    bullet: fc.constantFrom('', '- ', '> ', '• ', '1. '),
    greeting: fc.constantFrom('', 'Hello,\n\nplease send us:\n'),
    closing: fc.constantFrom('', '\n\nThanks, Ann'),
  });
  await fc.assert(
    fc.asyncProperty(mail, async ({ items, styles, bullet, greeting, closing }) => {
      const lines = items.map(
        ({ sku, quantity }, index) => bullet + styles[index].replace('Q', quantity).replace(/S\b/, sku),
      );
      assert.equal(await read(greeting + lines.join('\n') + closing), meaningOf(items));
    }),
    { ...RUNS, numRuns: 2000 },
  );
});

test('any text is read or refused with a cause, and no line with a known SKU vanishes', async () => {
  const piece = fc.constantFrom(
    ...'A-100 B-200 2 10 1,5 x SKU Qty Total pcs and ( : - Kettle'.split(' '),
    ...' ,;\t\n\n|',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 25 }), async (pieces) => {
      const text = pieces.join(' ');
      const list = await listOf(text).catch((error) => assert.equal(error.key, 'fileIsEmpty', error.stack));
      if (!list) return;
      const [{ headings, rows, leftOut }] = list.sheets;
      const shown = [...headings, ...[...rows, ...leftOut].flatMap(({ cells }) => cells)].join(' ');
      for (const sku of ['A-100', 'B-200']) assert.equal(shown.includes(sku), text.includes(sku));
    }),
    { ...RUNS, numRuns: 2000 },
  );
});

test('the buyer’s choice settles the columns and the separator', async () => {
  const list = await listOf('SKU;Qty;Reorder Qty / A-100;57;2,000 / B-200;31;1,250 / C-300;4;1,125');
  assert.equal(brief(list, { quantity: 1 }), '57 A-100, 31 B-200, 4 C-300');
  assert.equal(brief(list, { quantity: null }), 'A-100, B-200, C-300');
  assert.equal(brief(list, { quantity: 2, separator: 'decimals' }), '2 A-100, 1,25 B-200, 1,1250 C-300');
  assert.equal(brief(list, { quantity: 2, separator: 'thousands' }), '2000 A-100, 1250 B-200, 1125 C-300');
});

test('rows keep their numbers, and those left out are told', async () => {
  const [sheet] = (await listOf('March order /  / SKU;Name;Qty / A-100;Kettle;2 / ;by Friday; / Total;;2')).sheets;
  const { entries, leftOut } = entriesOf(sheet, sheet.reading);
  assert.deepEqual([entries.map(({ row }) => row), leftOut.map(({ number }) => number)], [[4], [1, 5, 6]]);
});

test('a shop that does not answer, or has small numbers as SKUs, makes no guess safe', async () => {
  const silent = async () => undefined;
  assert.equal(await read('Part No,Supplier Part No,Qty / 7711,A-100,2', silent), 'asks for the sku');
  assert.equal(await read('SKU,Name,Qty / A-100,Kettle,2', silent), '2 A-100');
  const numbers = shopWith(['2', '10', '20', '31', '57']);
  assert.equal(await read('Item,Material,Qty / 10,57,2 / 20,31,10', numbers), 'asks for the sku');
  assert.equal(await read('57,2 / 31,10', numbers), 'asks for the sku and quantity');
  assert.equal(await read('SKU,Qty / 57,2 / 31,10', numbers), '2 57, 10 31');
});

test('the shop is asked about a few values, and about no name, price or address', async () => {
  const asked = [];
  const rows = Array.from({ length: 900 }, (_, index) => `P-${index},OWN-${index},Kettle,ann@example.com,9.50,2`);
  await listOf(
    ['SKU,Part No,Name,Buyer,Price,Qty', ...rows].join('\n'),
    async (sku) => asked.push(sku) && sku[0] === 'P',
  );
  assert.deepEqual([asked.length, asked.filter((sku) => !/^(P|OWN)-/.test(sku))], [12, []]);
});

test('a megabyte of one pattern does not hang the reader', async () => {
  for (const unit of [' ', '1', '1,', '1 ', '"', 'a', 'a:', '\n', ', "', '1.', 'A-1 2 ', 'a;']) {
    for (const length of [19_000, 1_000_000]) {
      const started = Date.now();
      await listOf(`x${unit.repeat(length / unit.length)}x`).catch((error) => assert.ok(error.key, error.stack));
      assert.ok(Date.now() - started < 30_000, JSON.stringify(unit));
    }
  }
});

test('what cannot be read is refused with its cause', async () => {
  for (const [content, key] of [
    ['PK\x03\x04rest', 'fileIsWorkbook'],
    ['\xd0\xcf\x11\xe0rest', 'fileIsWorkbook'],
    ['<?xml version="1.0"?><Workbook>', 'fileIsWorkbook'],
    ['\x89PNG\r\n\x1a\n\0\0', 'fileIsNoText'],
    ['%PDF-1.7', 'fileIsNoText'],
    ['[{"sku":"A-100","qty":2}]', 'fileIsNoText'],
    ['', 'fileIsEmpty'],
    ['SKU;Quantity\n;\n', 'fileIsEmpty'],
    ['A;1\n'.repeat(1001), 'tooManyRows'],
    [`SKU;Qty\nA;1${';x'.repeat(300)}`, 'tooManyColumns'],
    [`A;1;${'x'.repeat(1024 * 1024)}`, 'fileTooLarge'],
  ]) {
    await assert.rejects(readFile(Buffer.from(content, 'latin1')), { key }, content.slice(0, 30));
  }
  assert.equal((await listOf(`Title\nSKU;Qty\n${'A;1\n\n'.repeat(1000)}`)).sheets[0].rows.length, 1000);
});
