// Finds what separates a text's cells, if it is a table at all.
import { indexes } from '@icm-elements/core';
import { dsvFormat } from 'd3-dsv';
import { amountIn, isAmount, isCode, isCount, isNumber } from './cells.js';
import { MAX_COLUMNS, MAX_ROWS, OrderFileError, SPARE_ROWS } from './limits.js';
import type { Grid, Row } from './model.js';
import { filled, findHeader } from './table.js';

/** A tab or a semicolon is hardly ever anything else. A comma may be a decimal one. */
const DELIMITERS = ['\t', ';', '|', ','];
const WORD_GAP = /[\s:=*×()]+|(?<=\b(?:qty|menge))\.?(?=\d)/i;
const QUOTED_CELL = /(?<=^|[\t;,|\r\n])("[^"]*")+/g;

/** Spreadsheets are told to keep a text as it is by `="00042"` or `'00042`. */
const cleanCell = (cell: string): string =>
  cell
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .trim()
    .replace(/^="(.*)"$|^"(.*)"$|^'(.*)'$|^'(?=[-\d=+@])/s, '$1$2$3');

/**
 * Numbers the rows, and drops those that are empty or only a ruled line.
 * @throws {OrderFileError}
 */
export function rowsOf(lines: string[][]): Row[] {
  const rows: Row[] = [];
  lines.forEach((cells, index) => {
    if (!cells.some((cell) => /[\p{L}\p{N}]/u.test(cell))) return;
    if (rows.push({ number: index + 1, cells: cells.map(cleanCell) }) > MAX_ROWS + SPARE_ROWS)
      throw new OrderFileError('tooManyRows');
  });
  return rows;
}

const split = (text: string, delimiter: string): Grid => ({
  delimiter,
  // Some systems put a space between the comma and the quotation mark.
  rows: rowsOf(
    dsvFormat(delimiter).parseRows(delimiter === ',' ? text.replace(/, +"(?=[^",\r\n][^"]*")/g, ',"') : text),
  ),
});

/** "A-100 2" or "2 x A-100": a product and a number in what should be one cell. */
function holdsItem(cell: string): boolean {
  const words = cell.split(WORD_GAP);
  const isMultiplied = /^\d{1,4}x\p{Lu}|\d[x×*]\d{1,4}$/u.test(cell) && /-/.test(cell);
  return (
    isMultiplied || (words.length > 1 && words.some(isAmount) && (words.some(isCode) || /(^|\s)\d+ ?[x×] /.test(cell)))
  );
}

const hasHeader = ({ rows }: Grid): boolean => {
  const at = findHeader(rows);
  const body = rows.slice(at + 1);
  return (
    at >= 0 &&
    filled(rows[at]!).length > 1 &&
    (!body.length || body.some((row) => isTabular(row) || (filled(row).length > 1 && !row.cells.some(holdsItem))))
  );
};

/** A number has a cell to itself, and so has something that may be its product. */
function isTabular(row: Row): boolean {
  const cells = filled(row);
  const others = cells.filter((cell) => !isCount(cell));
  return cells.length > 1 && cells.some(isAmount) && (!others.length || !others.every(holdsItem));
}

const isTyped = (row: Row): boolean => !isTabular(row) && row.cells.some(holdsItem);

/** Columns that are lined up with spaces. An empty cell would shift the others, so every row must have as many. */
function splitAtSpaces(lines: string[], gap: RegExp): Grid | undefined {
  const rows = rowsOf(lines.map((line) => line.trim().split(gap)));
  const at = findHeader(rows);
  const body = rows.slice(at + 1);
  const width = rows[Math.max(at, 0)]?.cells.length ?? 0;
  if (width < 2 || !body.length || body.some(({ cells }) => cells.length !== width)) return undefined;
  if (at >= 0) return body.every(isTabular) ? { rows } : undefined;
  const isPlain = (cell: string): boolean =>
    isNumber(cell) || (isCode(cell) && /\d$/.test(cell) && !/[,;:]|^(qty|menge)|^\d+[.)]/i.test(cell));
  const isLikeFirst = (cell: string, index: number): boolean => isCount(cell) === isCount(body[0]!.cells[index]!);
  const fits = ({ cells }: Row): boolean =>
    cells.every(isPlain) && cells.every(isLikeFirst) && cells.filter(isCode).length < 2;
  return body.every(fits) && body.every(isTabular) ? { rows } : undefined;
}

/** Several SKUs and their counts in turn. */
const alternates = (cells: string[]): boolean =>
  cells.length > 3 &&
  cells.length % 2 === 0 &&
  cells.every((cell, index) => ((index % 2 === 0) === isCount(cells[0]!) ? isCount(cell) : isCode(cell)));

/** A table that is copied from a web page or a PDF file may come with each cell on a line of its own. */
function paired({ rows }: Grid): Grid | undefined {
  if (rows.some((row) => filled(row).length > 1) || !alternates(rows.flatMap(filled))) return undefined;
  return {
    rows: rows.flatMap((row, index) =>
      index % 2 ? [] : { ...row, cells: [...filled(row), ...filled(rows[index + 1]!)] },
    ),
  };
}

function findGrid(text: string): Grid | undefined {
  // Excel's own hint. It becomes an empty row, so that the numbers stay those of the lines.
  const [hint, hinted] = /^"?sep=(.)"?[,;]*(?=[\r\n])/i.exec(text) ?? [];
  if (hint) return split(text.slice(hint.length), hinted!);

  const unquoted = text.replace(QUOTED_CELL, '');
  const grids = DELIMITERS.filter((delimiter) => unquoted.includes(delimiter)).map((each) => split(text, each));
  const commonest = (fits: (row: Row) => boolean): Grid | undefined => {
    const counts = grids.map(({ rows }) => rows.filter(fits).length);
    return grids.find((_, index) => counts[index]! > Math.max(...counts) / 2);
  };
  const headed = grids.find(hasHeader);
  if (headed) return headed;
  const numbered = commonest(isTabular);
  if (numbered) {
    const [tabular, typed] = [isTabular, isTyped].map((test) => numbered.rows.filter(test).length) as [number, number];
    const [only, second] = numbered.rows;
    // "A-100, 2, B-200, 10" and "A-100,2 B-200,10" are lists on one line.
    const isOneLine =
      !second &&
      (text.trim().includes(' ') || (text.includes(',') && text.includes(';'))) &&
      alternates(filled(only!).flatMap((cell) => cell.split(/[ ;]+/)));
    const hasTimes = numbered.rows.some(
      (row) => isTyped(row) && row.cells.some((cell) => /\d ?[x×]|[x×] ?\d/.test(cell)),
    );
    return typed * 2 > tabular || isOneLine || hasTimes ? undefined : numbered;
  }

  const lines = text.split(/\r\n?|\n/);
  const aligned = splitAtSpaces(lines, /\s{2,}/) ?? splitAtSpaces(lines, /\s+/);
  if (aligned) return aligned;
  const plain =
    commonest((row) => filled(row).length > 1) ?? commonest(({ cells }) => cells.length > 1) ?? split(text, '\t');
  const pairs = paired(plain);
  if (pairs) return pairs;
  // Without any number, what is left is a table of words, a column of SKUs, or a message.
  const isMessage = (cell: string): boolean => {
    const words = cell.split(WORD_GAP);
    return holdsItem(cell) || (words.length > 1 && words.some((word) => isCode(word) || amountIn(word)));
  };
  const isList = plain.rows.length === 1 && filled(plain.rows[0]!).length > 1;
  return isList || plain.rows.some(({ cells }) => cells.some(isMessage)) ? undefined : plain;
}

/** @throws {OrderFileError} */
export function checkWidth<Each extends Grid>(grid: Each): Each {
  if (grid.rows.some(({ cells }) => cells.findLastIndex(Boolean) >= MAX_COLUMNS))
    throw new OrderFileError('tooManyColumns');
  return { ...grid, rows: grid.rows.map((row) => ({ ...row, cells: row.cells.slice(0, MAX_COLUMNS) })) };
}

/**
 * The text's cells, or nothing for a list as people type it.
 * @throws {OrderFileError}
 */
export function gridOf(text: string): Grid | undefined {
  const grid = findGrid(text);
  if (!grid) return undefined;
  // A CSV file that a spreadsheet took for one column comes back with each whole line in quotation marks.
  const isWrapped =
    grid.rows.length > 1 && grid.rows.every((row) => filled(row).length === 1 && /[;,\t]/.test(filled(row)[0]!));
  const inner = isWrapped && findGrid(linesOf(grid).join('\n'));
  return checkWidth(inner || grid);
}

/** A grid of one column as the lines of a text, each at its own number. */
export function linesOf({ rows }: Grid): string[] {
  const lines = indexes(rows.at(-1)?.number ?? 0).map(() => '');
  for (const row of rows)
    lines[row.number - 1] = filled(row)
      .join(' ')
      .replace(/[\r\n]+/g, ' ');
  return lines;
}
