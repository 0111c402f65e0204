import { cleanSku } from '@icm-elements/core';
import { dsvFormat } from 'd3-dsv';
import { findColumns, findHeader, isNumber } from './columns.js';
import { decodeOrderFile, MAX_BYTES, MAX_ROWS, OrderFileError } from './order-text.js';

export interface OrderEntry {
  /** From 1, as a spreadsheet counts it. */
  row: number;
  sku: string;
  /** As written. Missing where the list has no quantities at all. */
  quantity?: string;
  /** What the shopper must decide, by the key of its text. */
  doubt?: 'skuIsRounded' | 'quantityUnclear' | 'quoteUnclosed';
}

/** A tab or a semicolon is hardly ever anything else. A comma may be a decimal one. */
const DELIMITERS = ['\t', ';', ','];
const QUOTED_CELL = /(?<=^|[\t;,\r\n])("[^"]*")+/g;
/** A title and a header may come on top of the limit. */
const SPARE_ROWS = 25;

/** Spreadsheets are told to keep a text as it is by `="00042"` or `'00042`. */
const cleanCell = (cell: string): string => cell.trim().replace(/^="(.*)"$|^"(.*)"$|^'(?=\d)/s, '$1$2');

function split(text: string, delimiter: string): string[][] {
  let filled = 0;
  return dsvFormat(delimiter).parseRows(text, (cells) => {
    if (cells.some((cell) => cell.trim()) && ++filled > MAX_ROWS + SPARE_ROWS) throw new OrderFileError('tooManyRows');
    return cells.map(cleanCell);
  });
}

function tableOf(text: string): { rows: string[][]; delimiter?: string } {
  // Excel's own hint. It becomes an empty row, so that the numbers stay those of the lines.
  const [hint, hinted] = /^"?sep=(.)"?(?=[\r\n])/i.exec(text) ?? [];
  if (hint) return { rows: split(text.slice(hint.length), hinted!), delimiter: hinted };

  const unquoted = text.replace(QUOTED_CELL, '');
  const tables = DELIMITERS.filter((delimiter) => unquoted.includes(delimiter)).map((delimiter) => ({
    delimiter,
    rows: split(text, delimiter),
  }));
  const commonest = (fits: (row: string[]) => boolean): (typeof tables)[number] | undefined => {
    const counts = tables.map(({ rows }) => rows.filter((row) => row.length > 1 && fits(row)).length);
    return tables.find((_, index) => counts[index]! > Math.max(...counts) / 2);
  };
  const table =
    tables.find(({ rows }) => (rows[findHeader(rows)]?.filter(Boolean).length ?? 0) > 1) ??
    commonest((row) => row.some(isNumber)) ??
    commonest(() => true);

  // People type "A-100 2".
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const isTyped =
    (table?.delimiter ?? ',') === ',' && lines.every((line) => !line || /^[^\s,]+ +\d+([.,]\d+)?$/.test(line));
  return isTyped
    ? { rows: split(lines.join('\n').replace(/ +/g, '\t'), '\t') }
    : (table ?? { rows: split(text, '\t') });
}

/**
 * Reads SKUs and quantities from a pasted table or a CSV text.
 * @throws {OrderFileError}
 */
export function readOrderText(text: string): OrderEntry[] {
  if (text.length > MAX_BYTES) throw new OrderFileError('fileTooLarge');
  const { rows, delimiter } = tableOf(text.replace(/^\ufeff+/, ''));
  const listed = skusOnOneLine(rows);
  if (listed)
    return readOrderText(listed.join('\n')).map((entry) => ({
      ...entry,
      row: rows.findIndex((cells) => cells.some(Boolean)) + 1,
    }));
  const columns = findColumns(rows);
  const entries = rows.slice(columns.start).flatMap((cells, index): OrderEntry | [] => {
    const sku = cells[columns.sku] ?? '';
    const quantity = columns.quantity === undefined ? undefined : (cells[columns.quantity] ?? '');
    if (!sku && !quantity) return [];
    const entry = { row: columns.start + index + 1, sku: cleanSku(sku), quantity };
    // An unquoted "2,5" makes one cell more than the header has.
    const decimals =
      delimiter === ',' && quantity && cells.length > (columns.width ?? Infinity) ? cells[columns.quantity! + 1]! : '';
    if (/^\d+$/.test(decimals) && !/^00?$/.test(decimals))
      return { ...entry, quantity: `${quantity},${decimals}`, doubt: 'quantityUnclear' };
    // One in another column would swallow the rows below it unseen.
    if (
      cells.some((cell, column) =>
        column === columns.sku || column === columns.quantity ? /[\r\n]/.test(cell) : holdsRows(cell, delimiter),
      )
    )
      return { ...entry, doubt: 'quoteUnclosed' };
    if (/^\d+([.,]\d+)?E\+\d+$/i.test(entry.sku)) return { ...entry, doubt: 'skuIsRounded' };
    // A file does not say in which language its numbers are written.
    return /^[1-9]\d{0,2}[.,]\d{3}$/.test(quantity ?? '') ? { ...entry, doubt: 'quantityUnclear' } : entry;
  });
  if (entries.length > MAX_ROWS) throw new OrderFileError('tooManyRows');
  if (!entries.length) throw new OrderFileError('fileIsEmpty');
  return entries;
}

/** People type "A-100, B-200, C-300". Two cells may also be a SKU and a faulty quantity. */
function skusOnOneLine(rows: string[][]): string[] | undefined {
  const [cells = [], second] = rows.map((row) => row.filter(Boolean)).filter((row) => row.length);
  const isList = cells.length > 2 || /^\p{L}.*\d/u.test(cells[1] ?? '');
  const isPlain = (cell: string): boolean => !isNumber(cell) && !/[\t;,"\r\n]/.test(cell);
  return !second && isList && cells.every(isPlain) && findHeader(rows) < 0 ? cells : undefined;
}

/** A later line of the cell looks like a row of its own: something, the delimiter, and a number. */
const holdsRows = (cell: string, delimiter = '\t'): boolean =>
  cell
    .split(/[\r\n]+/)
    .slice(1)
    .some((line) =>
      line
        .split(delimiter)
        .slice(1)
        .some((piece) => /^\d+([.,]\d+)?$/.test(piece)),
    );

/** @throws {OrderFileError} */
export async function readOrderFile(file: Blob): Promise<OrderEntry[]> {
  if (file.size > MAX_BYTES) throw new OrderFileError('fileTooLarge');
  return readOrderText(decodeOrderFile(new Uint8Array(await file.arrayBuffer())));
}
