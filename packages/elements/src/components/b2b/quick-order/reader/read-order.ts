import { type IcmError, loadCode } from '@icm-elements/core';
import { decodeOrderFile, isZip } from './decode.js';
import { MAX_BYTES, MAX_ROWS, MAX_WORKBOOK_BYTES, OrderFileError } from './limits.js';
import type { Grid, Knows, OrderList, Sheet } from './model.js';
import { parseSavedList, SAVED_HEADINGS } from './saved-list.js';
import { checkWidth, gridOf, linesOf, rowsOf } from './split.js';
import { columnsOf, survey } from './survey.js';
import { filled, tableOf } from './table.js';
import { readTypedList } from './typed-list.js';
import type { WorkbookSheet } from './workbook.js';

type Surveyed = { sheet: Sheet; isKnown: boolean } | undefined;

function checkLength({ rows }: Grid): boolean {
  if (rows.length > MAX_ROWS) throw new OrderFileError('tooManyRows');
  return rows.length > 0;
}

async function surveyGrid(grid: Grid, knows: Knows, mustAsk: boolean): Promise<Surveyed> {
  const table = tableOf(grid);
  return checkLength(table) ? survey(table, knows, mustAsk) : undefined;
}

function surveySaved(text: string): Surveyed {
  const rows = parseSavedList(text);
  const table = rows && { rows, headings: SAVED_HEADINGS, leftOut: [], delimiter: ',' };
  if (!table || !checkLength(table)) return undefined;
  const reading = { sku: 0, quantity: 1, unit: null };
  return { sheet: { ...table, columns: columnsOf(table), reading, rivals: [], isLiteral: true }, isKnown: true };
}

async function surveyText(text: string, knows: Knows, mustAsk: boolean): Promise<Surveyed> {
  const grid = gridOf(text);
  if (grid) return surveyGrid(grid, knows, mustAsk);
  const sheet = await readTypedList(text, knows);
  return checkLength(sheet) ? { sheet, isKnown: true } : undefined;
}

/**
 * Reads a pasted table, a CSV text or a typed list.
 * @throws {OrderFileError}
 */
export async function readOrderText(text: string, knows: Knows): Promise<OrderList> {
  if (text.length > MAX_BYTES) throw new OrderFileError('fileTooLarge');
  const content = text.replace(/^\ufeff+/, '');
  const found = surveySaved(content) ?? (await surveyText(content, knows, false));
  if (!found) throw new OrderFileError('fileIsEmpty');
  return { sheets: [found.sheet], sheet: 0 };
}

async function surveySheet(
  { name, cells, hiddenRows }: WorkbookSheet,
  knows: Knows,
  mustAsk: boolean,
): Promise<Surveyed> {
  const grid = checkWidth({ rows: rowsOf(cells) });
  // A CSV text or a typed list may have been pasted into one column.
  const found = await (grid.rows.every((row) => filled(row).length === 1)
    ? surveyText(linesOf(grid).join('\n'), knows, mustAsk)
    : surveyGrid(grid, knows, mustAsk));
  if (!found) return undefined;
  const rows = found.sheet.rows.map((row) =>
    hiddenRows.has(row.number) ? { ...row, doubt: 'rowIsHidden' as const } : row,
  );
  return { ...found, sheet: { ...found.sheet, name, rows } };
}

async function readWorkbookOrder(bytes: Uint8Array, knows: Knows): Promise<OrderList> {
  const { readWorkbook } = await loadCode(import('./workbook.js')).catch((cause: IcmError) => {
    throw new OrderFileError('workbookReaderMissing', { cause });
  });
  const all = (await readWorkbook(bytes)).filter(({ cells }) => cells.length);
  const outcomes = await Promise.allSettled(all.map((sheet) => surveySheet(sheet, knows, all.length > 1)));
  const found = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' && outcome.value) || []);
  const failure = outcomes.find((outcome) => outcome.status === 'rejected');
  const known = found.filter(({ isKnown }) => isKnown);
  if (failure && !known.length) throw failure.reason;
  if (!found.length) throw new OrderFileError('fileIsEmpty');
  // A sheet that is too long may be a price list, or the order itself.
  const [only, rival] = known.length ? known : found;
  return { sheets: found.map(({ sheet }) => sheet), sheet: rival || failure ? undefined : found.indexOf(only!) };
}

/**
 * Reads a text file or an .xlsx workbook, whatever it is called.
 * @throws {OrderFileError}
 */
export async function readOrderFile(file: Blob, knows: Knows): Promise<OrderList> {
  const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());
  if (isZip(await bytesOf(file.slice(0, 4)))) {
    if (file.size > MAX_WORKBOOK_BYTES) throw new OrderFileError('workbookTooLarge');
    return readWorkbookOrder(await bytesOf(file), knows);
  }
  if (file.size > MAX_BYTES) throw new OrderFileError('fileTooLarge');
  return readOrderText(decodeOrderFile(await bytesOf(file)), knows);
}
