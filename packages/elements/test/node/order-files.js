// What the tests of quick order's reader share: a shop, a short form of the result, and a writer of workbooks.
import { strToU8, zipSync } from 'fflate';
import { entriesOf, isComplete } from '../../dist/components/b2b/quick-order/reader/entries.js';
import { readOrderFile, readOrderText } from '../../dist/components/b2b/quick-order/reader/read-order.js';

export const SKUS = ['A-100', 'B-200', 'C-300', 'D-400', 'MUG', 'BEANS-250', '00042', '201807171', '5920586', 'A B'];
export const shopWith = (skus) => async (sku) => skus.includes(sku);

/** "2 A-100, 3 box B-200 (doubt)", or what the shopper is asked for. */
export function brief({ sheets, sheet: index }, choice) {
  const sheet = sheets[index];
  if (!sheet) return 'asks for the sheet';
  const reading = { ...sheet.reading, ...choice };
  if (!isComplete(reading))
    return `asks for the ${['sku', 'quantity'].filter((role) => reading[role] === undefined).join(' and ')}`;
  return entriesOf(sheet, reading)
    .entries.map(({ sku, quantity, unit, doubt }) =>
      [quantity === '' ? '?' : quantity, unit, sku, doubt && `(${doubt})`].filter(Boolean).join(' '),
    )
    .join(', ');
}

/** Lines are split at " / ". */
export const listOf = (text, knows = shopWith(SKUS)) => readOrderText(text.replaceAll(' / ', '\n'), knows);
export const read = async (text, knows) => brief(await listOf(text, knows));
export const readFile = async (bytes, knows = shopWith(SKUS)) => brief(await readOrderFile(new Blob([bytes]), knows));

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const asDate = (serial) => ({ xml: `s="1"><v>${serial}</v>` });
export const zeroPadded = (number) => ({ xml: `s="2"><v>${number}</v>` });

function cellXml(value, address) {
  if (value === '') return '';
  const plain =
    typeof value === 'number' ? `><v>${value}</v>` : `t="inlineStr"><is><t>${escaped(String(value))}</t></is>`;
  return `<c r="${address}" ${value.xml ?? plain}</c>`;
}

function sheetXml({ rows, hiddenRows = [], extra = '' }) {
  const row = (cells, y) =>
    `<row r="${y + 1}"${hiddenRows.includes(y + 1) ? ' hidden="1"' : ''}>${cells.map((value, x) => cellXml(value, String.fromCharCode(65 + x) + (y + 1))).join('')}</row>`;
  return `<worksheet ${MAIN}><sheetData>${rows.map(row).join('')}${extra}</sheetData></worksheet>`;
}

/** An .xlsx file. A sheet is `{ rows, name, state, hiddenRows, extra }`, or just its rows. */
export function workbook(...given) {
  const sheets = given.map((each) => (Array.isArray(each) ? { rows: each } : each));
  const list = (write) => sheets.map((sheet, index) => write(index + 1, sheet)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${list((id, { name = `Sheet${id}`, state = 'visible' }) => `<sheet name="${name}" sheetId="${id}" state="${state}" r:id="rId${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list((id) => `<Relationship Id="rId${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheetXml(sheet)])),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}
