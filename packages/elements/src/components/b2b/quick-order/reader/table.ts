// Tells a grid's header and products from its titles, totals and remarks.
import { indexes } from '@icm-elements/core';
import { anyOf, fold, isAmount, isCode, isNumber } from './cells.js';
import { namesQuantities, namesSkus, roleOf } from './headings.js';
import { SPARE_ROWS } from './limits.js';
import type { Grid, Row, Table } from './model.js';

const TOTAL = anyOf(
  '(grand|sub|sous|order)?totals?(general|ht|ttc|qty|quantity)? sum (zwischen|gesamt|end)?summe (ins)?gesamt(menge|betrag)?',
);

export const filled = ({ cells }: Row): string[] => cells.filter(Boolean);

function headerScore(row: Row, above: Row[]): number {
  const cells = filled(row);
  const roles = cells.map(roleOf);
  const known = roles.filter(Boolean).length;
  const hasValues = cells.some((cell) => isAmount(cell) || isCode(cell));
  if (cells.some(isAmount) && cells.some(isCode)) return 0;
  if (hasValues && cells.some((cell) => cell.endsWith(':'))) return 0;
  if (roles.some(namesSkus) && roles.some(namesQuantities) && (!hasValues || roles.includes('sku')))
    return 1000 + known;
  if (hasValues || !roles.some((role) => namesSkus(role) || namesQuantities(role))) return 0;
  // Further down, a heading's word is more likely part of a product's name.
  const isOnTop = above.every((each) => filled(each).length < 2);
  if (cells.length === 1) return Number(isOnTop && cells[0]!.split(' ').length < 4 && above.length < 3);
  return isOnTop || known > 1 ? known + 1 : 0;
}

/** The index of the row whose words are headings, or -1. */
export function findHeader(rows: Row[]): number {
  const scores = rows.slice(0, SPARE_ROWS).map((row, index) => headerScore(row, rows.slice(0, index)));
  const best = Math.max(0, ...scores);
  // One word above several columns is a title.
  if (best === 1 && rows.some((row) => filled(row).length > 1)) return -1;
  return best ? scores.indexOf(best) : -1;
}

/** In a language that we do not know, a header is still a row of words above a row with numbers. */
function findForeignHeader(rows: Row[]): number {
  const first = rows.findIndex((row) => filled(row).length > 1 && row.cells.some(isAmount));
  const cells = rows[first - 1]?.cells;
  const isWords = (cell: string): boolean => !isCode(cell) || /^(col|column|field|spalte|colonne)_?\d+$/i.test(cell);
  const covers = rows[first]?.cells.every((cell, index) => !cell || cells?.[index]);
  return cells?.every(isWords) && covers ? first - 1 : -1;
}

const isProse = (row: Row): boolean =>
  filled(row).length === 1 && /\p{L}{3}\S{0,20}\s|^#|^```|:$/u.test(filled(row)[0]!);
/** A title may name an order such as "PO-17". Further down, a code is more likely a product that lacks its cells. */
function mayBeProduct(row: Row, isOnTop: boolean): boolean {
  const [text = ''] = filled(row);
  const words = text.split(/\s/);
  return isOnTop ? isCode(words[0]!) : words.some(isCode) || !/\p{Ll}/u.test(text);
}

export const isTotal = (row: Row): boolean =>
  !row.cells.some(isCode) && TOTAL.test(fold(filled(row)[0]!).replace(/\P{L}/gu, '')) && !/\d/.test(filled(row)[0]!);

/** "Quantity" may span "On hand" and "To order" in the row below it. */
function continuesHeader(header: Row, row: Row | undefined): row is Row {
  const isSku = (cell: string, index: number): boolean => namesSkus(roleOf(header.cells[index] ?? '')) && !roleOf(cell);
  return Boolean(
    row?.cells.some(roleOf) &&
    filled(header).length > 1 &&
    !row.cells.some((cell, index) => cell && (/\d/.test(cell) || isSku(cell, index))),
  );
}

/** Some write "SKU" and "Quantity" down the first column, with a product in each of the others. */
function upright(rows: Row[]): Row[] {
  const roles = rows.map(({ cells }) => roleOf(cells[0] ?? ''));
  if (!roles.every(Boolean) || !roles.some(namesSkus) || !roles.includes('quantity')) return rows;
  if (!rows[roles.indexOf('quantity')]!.cells.some(isNumber)) return rows;
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  return indexes(width)
    .map((index) => ({
      number: index + 1,
      cells: rows.map(({ cells }) => cells[index] ?? ''),
    }))
    .filter((row) => filled(row).length);
}

export function tableOf(grid: Grid): Table {
  const all = upright(grid.rows);
  const named = findHeader(all);
  const at = named < 0 ? findForeignHeader(all) : named;
  const header = all[at];
  let headings = header?.cells ?? [];
  let start = at + 1;
  const second = all[start];
  if (header && continuesHeader(header, second)) {
    const width = Math.max(headings.length, second.cells.length);
    headings = indexes(width).map((index) => `${header.cells[index] ?? ''} ${second.cells[index] ?? ''}`.trim());
    start++;
  }

  const hasColumns = all.some((row) => filled(row).length > 1);
  const [rows, leftOut]: [Row[], Row[]] = [[], all.slice(0, Math.max(at, 0))];
  let isShifted = false;
  for (const row of all.slice(start)) {
    if (hasColumns && headerScore(row, []) > 1000) {
      // Each page of a printout repeats the header. A second table may have its columns in another order.
      isShifted = row.cells.some((cell, index) => cell && roleOf(cell) !== roleOf(header?.cells[index] ?? ''));
      leftOut.push(row);
    } else if (hasColumns && (isTotal(row) || (isProse(row) && !mayBeProduct(row, !header && !rows.length))))
      leftOut.push(row);
    else rows.push(isShifted ? { ...row, doubt: 'cellsShifted' } : row);
  }
  return { ...grid, headings, rows, leftOut };
}
