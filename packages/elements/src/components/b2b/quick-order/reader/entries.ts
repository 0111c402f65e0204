// Turns a sheet's rows into SKUs and quantities, once it is settled how to read them.
import { amountIn, anyOf, fold, isOtherUnit, isPieceUnit, isNumber, readsTwoWays, skuIn } from './cells.js';
import type { Column, Doubt, OrderEntry, Reading, Row, Sheet } from './model.js';

const CANCELLED = anyOf('cancell?ed deleted rejected void storniert storno geloscht abgelehnt annulee? supprimee?');

export type FullReading = Reading & { sku: number; quantity: number | null };

export const isComplete = (reading: Reading): reading is FullReading =>
  reading.sku !== undefined && reading.quantity !== undefined && reading.sku !== reading.quantity;

/** Writes a number so that it means the same in every language, where it says itself what its separators are. */
function plainNumber(number: string, separator: Reading['separator']): string {
  if (readsTwoWays(number) && separator)
    return separator === 'thousands'
      ? number.replace(/\D/, '')
      : `${number}0`.replace(/[.,]?0+$/, '').replace(/[.,]\d{3}$/, '$&0');
  const [, whole, group, point, decimals] =
    /^([1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/.exec(number) ?? [];
  if (!whole || group === point || readsTwoWays(number)) return number;
  const fraction = decimals?.replace(/0+$/, '');
  return whole.replace(/\D/g, '') + (fraction ? `.${fraction}` : '');
}

/** A later line of the cell looks like a row of its own: something, the delimiter, and a number. */
const holdsRows = (cell: string, delimiter: string): boolean =>
  cell
    .split(/[\r\n]+/)
    .slice(1)
    .some((line) =>
      line
        .split(delimiter)
        .slice(1)
        .some((piece) => /^\s*\d+([.,]\d+)?\s*$/.test(piece)),
    );

function doubtAbout(
  { cells, doubt }: Row,
  { delimiter, headings, columns }: Sheet,
  reading: FullReading,
): Doubt | undefined {
  const isTaken = (index: number): boolean => index === reading.sku || index === reading.quantity;
  // A quotation mark that is not closed swallows the rows below it unseen.
  if (delimiter && cells.some((cell, index) => (isTaken(index) ? /[\r\n]/.test(cell) : holdsRows(cell, delimiter))))
    return 'quoteUnclosed';
  if (/^\d+([.,]\d+)?E\+\d+$/i.test(cells[reading.sku] ?? '')) return 'skuIsRounded';
  // An unquoted delimiter in an earlier cell moves another number into the quantity's place.
  const overflows = delimiter && headings.length > 0 && cells.slice(headings.length).some(Boolean);
  const quantity = reading.quantity ?? 0;
  if (overflows && quantity < headings.length && quantity > Number(reading.sku < quantity)) return 'cellsShifted';
  // So does a cell that was left out, which shows as a number among the names.
  const isOutOfPlace = ({ index, values }: Column): boolean =>
    index < quantity && !isTaken(index) && isNumber(cells[index] ?? '') && !values.slice(0, 20).every(isNumber);
  if (delimiter && cells.length < headings.length && columns.some(isOutOfPlace)) return 'cellsShifted';
  return doubt ?? (cells.some((cell) => cell.length < 12 && CANCELLED.test(fold(cell))) ? 'rowIsCancelled' : undefined);
}

function entryOf(row: Row, sheet: Sheet, reading: FullReading): OrderEntry | undefined {
  const { number, cells } = row;
  const at = (index: number | null): string => cells[index ?? -1] ?? '';
  if (sheet.isLiteral && reading.quantity === 1) return { row: number, sku: at(reading.sku), quantity: at(1) };
  const [sku, written] = [skuIn(at(reading.sku)), at(reading.quantity)];
  if (!sku && !written) return undefined;
  const doubt = doubtAbout(row, sheet, reading);
  if (reading.quantity === null) return { row: number, sku, doubt };

  // An unquoted "2,5" makes one cell more than the header has.
  const overflows = sheet.delimiter === ',' && sheet.headings.length > 0 && cells.length > sheet.headings.length;
  const decimals = overflows && written && !doubt ? at(reading.quantity + 1) : '';
  if (/^\d+$/.test(decimals) && !/^00?$/.test(decimals))
    return { row: number, sku, quantity: `${written},${decimals}`, doubt: 'quantityUnclear' };

  const amount = amountIn(written);
  const quantity = amount ? plainNumber(amount.number, reading.separator) : written;
  const headed = sheet.headings[reading.quantity]?.split(/\P{L}+/u).find(isOtherUnit);
  const unit = [amount?.unit, at(reading.unit), headed].find((each) => each && !isPieceUnit(each));
  return {
    row: number,
    sku,
    quantity,
    unit,
    doubt: doubt ?? (amount?.isRounded || readsTwoWays(quantity) ? 'quantityUnclear' : undefined),
  };
}

/** The products, and the rows that yield none. */
export function entriesOf(sheet: Sheet, reading: FullReading): { entries: OrderEntry[]; leftOut: Row[] } {
  const all = sheet.rows.map((row) => entryOf(row, sheet, reading));
  return {
    entries: all.filter((entry) => entry !== undefined),
    leftOut: [...sheet.leftOut, ...sheet.rows.filter((_, index) => !all[index])].sort((a, b) => a.number - b.number),
  };
}

/** The first quantity that may be a thousand times too much or too little. */
export const twoWayQuantity = ({ columns }: Sheet, { quantity }: Reading): string | undefined =>
  columns
    .find(({ index }) => index === quantity)
    ?.values.map((cell) => amountIn(cell)?.number ?? '')
    .find(readsTwoWays);
