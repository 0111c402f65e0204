// The CSV file that an order template is saved as. A spreadsheet runs nothing in it, and quick order reads it back exactly.
import { formatQuantity, type ListItem } from '@icm-elements/core';
import { csvFormatRows, csvParseRows } from 'd3-dsv';
import type { Row } from './model.js';
import { isTotal } from './table.js';

export const SAVED_HEADINGS = ['SKU', 'Quantity'];

/** A spreadsheet leaves these as they are. It would round a longer number, and drop a leading zero. */
const PLAIN = /^\p{L}|^[1-9]\d{0,10}$/u;
/** A spreadsheet that expects another delimiter starts a new cell after each of these. */
const INNER_START = /(?<=[,;|\t\r\n]["\s]*)(?=[-=+@'＝＋－＠])/g;
const INNER_MARK = /(?<=[,;|\t\r\n]["\s]*)'/g;

/** An apostrophe makes a cell a text. "Total" gets one too, so that no list with a sum at its end looks like ours. */
function asText(sku: string): string {
  const isPlain = PLAIN.test(sku) && !isTotal({ number: 0, cells: [sku] });
  return (isPlain ? '' : "'") + sku.replace(INNER_START, "'");
}

export function formatSavedList(items: ListItem[]): string {
  const rows = items.map(({ sku, quantity }) => [asText(sku), formatQuantity(quantity, 'en')]);
  return [SAVED_HEADINGS, ...rows].map((row) => `${csvFormatRows([row])}\r\n`).join('');
}

/** The rows of a text that is just as `formatSavedList` writes it. Such a list needs no guessing. */
export function parseSavedList(text: string): Row[] | undefined {
  if (!text.startsWith(`${SAVED_HEADINGS.join()}\r\n`)) return undefined;
  const rows = csvParseRows(text)
    .slice(1)
    .map(([sku = '', quantity = ''], index) => ({
      number: index + 2,
      cells: [sku.replace(/^'/, '').replace(INNER_MARK, ''), quantity],
    }));
  const items = rows.map(({ cells: [sku, quantity] }) => ({ sku: sku!, quantity: Number(quantity) }));
  const isSound = items.every(({ sku, quantity }) => sku && quantity > 0);
  return isSound && formatSavedList(items) === text ? rows : undefined;
}
