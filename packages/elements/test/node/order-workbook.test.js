import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { asDate, readFile, workbook, zeroPadded } from './order-files.js';

const HEADER = ['SKU', 'Qty'];
const ORDER = [HEADER, ['A-100', 2], ['B-200', 10]];
const MEANING = '2 A-100, 10 B-200';

test('cells read as the spreadsheet shows them', async () => {
  const rows = [
    HEADER,
    [zeroPadded(42), 1],
    [201807171, { xml: '><f>0.1*30</f><v>3.0000000000000004</v>' }],
    ['A-100', 1.125],
    ['B-200', asDate(46054)],
    ['C-300', { xml: '><f>D1</f>' }],
    [1234567890123450000, 1],
  ];
  assert.equal(
    await readFile(workbook(rows)),
    '1 00042, 3 201807171, 1.1250 A-100, 2026-02-01 B-200, ? C-300, 1 1.23457E+18 (skuIsRounded)',
  );
});

test('the sheet is the one whose products the shop knows', async () => {
  const cover = [
    ['Supplier', 'Acme'],
    ['Account', 4711],
  ];
  assert.equal(await readFile(workbook(cover, [], ORDER)), MEANING);
  assert.equal(await readFile(workbook({ rows: [HEADER, ['C-300', 9]], state: 'hidden' }, ORDER)), MEANING);
  assert.equal(await readFile(workbook(ORDER, [HEADER, ['C-300', 9]])), 'asks for the sheet');
  assert.equal(await readFile(workbook(ORDER, [HEADER, ...Array(1200).fill(['C-300', 9])])), 'asks for the sheet');
});

test('a row that is hidden or filtered away is not ordered unasked', async () => {
  assert.equal(await readFile(workbook({ rows: ORDER, hiddenRows: [2] })), '2 A-100 (rowIsHidden), 10 B-200');
});

test('a list that was pasted into one column', async () => {
  assert.equal(await readFile(workbook([['SKU;Qty'], ['A-100;2'], ['B-200;10']])), MEANING);
  assert.equal(await readFile(workbook([['2 x A-100'], ['10 x B-200']])), MEANING);
});

test('an archive that was written as a stream, with its sizes at the end', async () => {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  for (const [path, bytes] of Object.entries(unzipSync(workbook(ORDER)))) {
    const file = new ZipDeflate(path);
    zip.add(file);
    file.push(bytes, true);
  }
  zip.end();
  assert.equal(await readFile(Buffer.concat(pieces)), MEANING);
});

test('the unpacked size is limited, whatever the archive declares', async () => {
  const large = workbook({ rows: ORDER, extra: ' '.repeat(17 * 1024 * 1024) });
  await assert.rejects(readFile(large), { key: 'workbookTooLarge' });
  // The size stands 8 bytes before the name in a file's own header.
  large.writeUInt32LE(100, large.indexOf('xl/worksheets/sheet1.xml') - 8);
  await assert.rejects(readFile(large), { key: 'workbookTooLarge' });
});

test('a stray cell far out does not fill the memory', async () => {
  for (const extra of ['<row r="900000"><c r="XFD900000"><v>1</v></c></row>', '<row r="4000000000"/>'])
    await assert.rejects(readFile(workbook({ rows: ORDER, extra })), { key: 'workbookTooLarge' });
  assert.equal(await readFile(workbook({ rows: ORDER, extra: '<row r="9000"><c r="XFD9000" s="1"/></row>' })), MEANING);
});

test('a damaged workbook, an empty one and another archive are named', async () => {
  await assert.rejects(readFile(workbook(ORDER).subarray(0, 600)), { key: 'workbookDamaged' });
  await assert.rejects(readFile(workbook([])), { key: 'fileIsEmpty' });
  await assert.rejects(readFile(zipSync({ 'content.xml': strToU8('<a/>') })), { key: 'fileIsWorkbook' });
});
