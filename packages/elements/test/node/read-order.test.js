import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readOrderFile, readOrderText } from '../../dist/components/b2b/quick-order/read-order.js';

const brief = (entries) =>
  entries.map(({ row, sku, quantity, doubt }) =>
    [row, sku, quantity, doubt].filter((each) => each !== undefined).join(' '),
  );
const read = (text) => brief(readOrderText(text));

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le'),
];

test('an order reads the same however it is saved', async () => {
  const item = fc.record({
    sku: fc.constantFrom('A-100', '00042', 'Ü-é#1?', 'a;b=c', 'A,1', 'Q"<&>', '201807171', 'A B'),
    quantity: fc.constantFrom('1', '12', '2,00', '0.5'),
    note: fc.constantFrom('', 'Größe M', 'red, large; "new"', 'two\nlines'),
  });
  const layout = fc.record({
    items: fc.array(item, { minLength: 1, maxLength: 6 }),
    delimiter: fc.constantFrom(',', ';', '\t'),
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
    encode: fc.constantFrom(...ENCODINGS),
  });
  await fc.assert(
    fc.asyncProperty(layout, async ({ items, delimiter, newline, header, order, title, gap, encode }) => {
      const arrange = (cells) => (header ? order.map((index) => cells[index]) : cells);
      const rows = [
        ...title,
        ...(header ? [arrange(header)] : []),
        ...items.flatMap(({ sku, quantity, note }) => [arrange([sku, quantity, note]), ...gap]),
      ];
      const quote = (cell) =>
        cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
      const entries = await readOrderFile(
        new Blob([encode(rows.map((row) => row.map(quote).join(delimiter)).join(newline))]),
      );
      assert.deepEqual(
        entries.map(({ sku, quantity, doubt }) => [sku, quantity, doubt]),
        items.map(({ sku, quantity }) => [sku, quantity, undefined]),
      );
    }),
    { seed: 20261218, numRuns: 1000 },
  );
});

test('lists as people type them', () => {
  assert.deepEqual(read('A-100\n\n00042\nA B'), ['1 A-100', '3 00042', '4 A B']);
  for (const separator of [', ', ';', '\t']) {
    assert.deepEqual(read(['A-100', 'B-200'].join(separator)), ['1 A-100', '1 B-200']);
    assert.deepEqual(read(['A-100', 'MUG', 'D-400'].join(separator)), ['1 A-100', '1 MUG', '1 D-400']);
  }
  assert.throws(() => read('A-100,B-200,C-300\nD-400,E-500'), { key: 'columnsUnclear' });
  assert.deepEqual(read('A-100 2\n B-200   1,5 '), ['1 A-100 2', '2 B-200 1,5']);
  assert.deepEqual(read('2\tA-100\n3\t00042'), ['1 A-100 2', '2 00042 3']);
  assert.deepEqual(read('sep=|\nsku|qty\n="00042"|2\n\'007|1'), ['3 00042 2', '4 007 1']);
  assert.deepEqual(read('Artikel\nPos;Artikelnummer;Preis;Menge\n1;A-100;79,00;2'), ['3 A-100 2']);
  assert.deepEqual(read('A-100,2,79.00\nB-200,1,24.00'), ['1 A-100 2', '2 B-200 1']);
  assert.deepEqual(read('A-100;2\nB-200\n;3'), ['1 A-100 2', '2 B-200 ', '3  3']);
});

test('what is in doubt is marked on its row', () => {
  assert.deepEqual(read('sku;qty\n8.18E+12;1\n8,18E+12;1\nA;1.000\nB;1,000'), [
    '2 8.18E+12 1 skuIsRounded',
    '3 8,18E+12 1 skuIsRounded',
    '4 A 1.000 quantityUnclear',
    '5 B 1,000 quantityUnclear',
  ]);
  assert.deepEqual(read('sku,qty\nA,2,5\nB,2,00'), ['2 A 2,5 quantityUnclear', '3 B 2']);
  assert.deepEqual(read('sku,qty,note\nA,1,"open\nB,2,x\n'), ['2 A 1 quoteUnclosed']);
});

test('what cannot be read is refused with its cause', async () => {
  for (const [content, key] of [
    ['PK\x03\x04rest', 'fileIsWorkbook'],
    ['\xd0\xcf\x11\xe0rest', 'fileIsWorkbook'],
    ['<?xml version="1.0"?><Workbook>', 'fileIsWorkbook'],
    ['\x89PNG\r\n\x1a\n\0\0', 'fileIsNoText'],
    ['%PDF-1.7', 'fileIsNoText'],
    ['', 'fileIsEmpty'],
    ['SKU;Quantity\n;\n', 'fileIsEmpty'],
    ['1;A-100;2\n2;B-200;5', 'columnsUnclear'],
    ['SKU;Qty;Menge\nA;1;2', 'columnsUnclear'],
    ['SKU;Boxes\nA;3', 'columnsUnclear'],
    ['A;1\n'.repeat(1001), 'tooManyRows'],
    [`A;1;${'x'.repeat(1024 * 1024)}`, 'fileTooLarge'],
  ]) {
    await assert.rejects(readOrderFile(new Blob([Buffer.from(content, 'latin1')])), { key }, content.slice(0, 30));
  }
  assert.equal(readOrderText(`Title\nSKU;Qty\n${'A;1\n\n'.repeat(1000)}`).length, 1000);
});
