// Which column holds the quantities, once positions, prices, dates and stock are ruled out.
import {
  amountIn,
  hasCents,
  isAmount,
  isCount,
  isIdentifier,
  isMostly,
  isNumbering,
  isOtherUnit,
  isPieceUnit,
} from './cells.js';
import { type Role, roleOf, speaksOfOrdering } from './headings.js';
import type { Column } from './model.js';
import { type Finding, withoutCopies } from './sku-column.js';

/** 1, 2 may be two quantities. From this length on it is no chance. */
const SURE_NUMBERING = 3;

const role = ({ heading }: Column): Role | undefined => roleOf(heading);
const isPrice = ({ values }: Column): boolean => values.every(hasCents);
const isRound = ({ values }: Column): boolean => values.every((cell) => !/[.,]\d*[1-9]/.test(cell));
const hasUnits = ({ values }: Column): boolean => isMostly(values, (cell) => isPieceUnit(amountIn(cell)?.unit ?? ''));
/** The same flag or company code on each row. */
const isConstant = ({ values }: Column): boolean =>
  values.length > 1 && new Set(values).size === 1 && /^([01]|\d{3})$/.test(values[0]!);
/** Accounts, plants and years. */
const isKey = ({ values }: Column): boolean =>
  values.every((cell) => isIdentifier(cell) || /^\d{4}$/.test(cell)) &&
  (new Set(values).size === 1 || !values.every((cell) => /^[1-9]\d*[05]0$/.test(cell)));

/** Whether it may be the other column times some number, as a line's total is. */
function isMultipleOf(amounts: Column, factors: Column): boolean {
  const numbers = ({ values }: Column): number[] =>
    values.map((cell) => Number(cell.replace(/[^\d.,]/g, '').replace(',', '.')));
  const each = numbers(factors);
  return numbers(amounts).every((amount, index) => {
    const times = amount / each[index]!;
    return Math.abs(times - Math.round(times)) < 1e-6;
  });
}

const sureIfOne = (fitting: Column[]): Finding => ({ fitting, isSure: fitting.length === 1 });
const unsure = (fitting: Column[]): Finding => ({ fitting, isSure: false });

/**
 * @param columns All but those that may hold the SKUs.
 * @returns A sure finding without a column where the list has no quantities.
 */
export function findQuantities(columns: Column[], sku: Column | undefined): Finding {
  const headed = (...roles: (Role | undefined)[]): Column[] => columns.filter((column) => roles.includes(role(column)));
  const counts = (column: Column): boolean => isMostly(column.values, isCount);
  const leads = ({ index, values }: Column): boolean => index < (sku?.index ?? Infinity) && isNumbering(values);
  const nameless = headed(undefined).filter(counts);
  const open = nameless.filter(
    (column) => !isPrice(column) && !(leads(column) && column.values.length >= SURE_NUMBERING),
  );

  // "Order" may head the order's number, and "Units" the word "each".
  const named = headed('quantity').filter(
    ({ values }) => !values.length || values.some(isCount) || values.some(isAmount),
  );
  const plausible = named.filter(({ values }) => !values.length || !values.every((cell) => /^\d{7,}$/.test(cell)));
  if (plausible.length) {
    const strangers = open.filter((column) => !isKey(column) && !isConstant(column) && !leads(column));
    const packs = headed('packs').filter(
      (column) => counts(column) && /s$|en$|qty|menge|anzahl|quantit/i.test(column.heading),
    );
    const wishes = headed('other', 'otherCount').filter((column) => counts(column) && speaksOfOrdering(column.heading));
    const isMoney = (column: Column): boolean =>
      column.values.some(hasCents) || headed('price').length > 0 || isMultipleOf(column, plausible[0]!);
    const amounts = headed('amount').filter((column) => counts(column) && !isMoney(column));
    const fitting = withoutCopies([...plausible, ...packs, ...amounts, ...wishes, ...strangers]);
    // Cents under "Quantity" beside whole numbers under "Price": the headings may have slipped.
    const whole = headed('price').filter(
      (column) => counts(column) && column.values.every((cell) => /^\d+$/.test(cell)),
    );
    if (isPrice(fitting[0]!) && whole.length) return unsure([...fitting, ...whole]);
    // "Order" alone may also number the lines.
    const isVague = /^order$/i.test(fitting[0]!.heading) && (leads(fitting[0]!) || isKey(fitting[0]!));
    return isVague || !fitting[0]!.values.length ? unsure(fitting) : sureIfOne(fitting);
  }

  const amounts = headed('amount').filter(counts);
  if (amounts.length) {
    const isMoney = amounts.some((each) => isPrice(each) || headed('price').some((price) => isMultipleOf(each, price)));
    return isMoney ? unsure([...amounts, ...open]) : sureIfOne([...amounts, ...open]);
  }

  const ruledOut = [...headed('packs', 'otherCount', 'other', 'unit', 'name').filter(counts), ...headed('quantity')];
  const counted = open.filter(hasUnits);
  if (counted.length === 1) return sureIfOne(counted);
  if (open.length) {
    const [first] = open as [Column];
    // "2.00" before the whole numbers may be the quantity, and those the price.
    const round = nameless.filter((column) => isPrice(column) && isRound(column) && column.index < first.index);
    // Beside headings that we understand, one that we do not may mean anything.
    const isStranger = Boolean(first.heading) && [sku, ...columns].some((column) => column && role(column));
    const fitting = withoutCopies([...round, ...open]);
    const mayBeMoney = first.values.some((cell) => hasCents(cell) && !cell.endsWith('00'));
    return isStranger || mayBeMoney || leads(first) || ruledOut.length
      ? unsure([...fitting, ...ruledOut])
      : sureIfOne(fitting);
  }

  const numeric = columns.filter(({ values }) => values.some(isAmount));
  const left = numeric.filter((column) => ruledOut.includes(column) || !role(column) || role(column) === 'product');
  // "Total" may be a count.
  const totals = headed('price').filter((column) => /total|sum|gesamt/i.test(column.heading) && isRound(column));
  const doubtful = [...new Set([...left, ...ruledOut, ...totals])].filter(
    (column) => !(role(column) === 'product' && leads(column)),
  );
  // Words beside each SKU may be quantities that are spelled out.
  const isNameless = columns.some((column) => !role(column));
  return doubtful.length || isNameless ? unsure(doubtful) : { fitting: [], isSure: true };
}

/** The column that says what the quantities count. Of several, the order's unit stands nearest to them. */
export function findUnits(columns: Column[], quantity: number): Column | undefined {
  const isUnit = (cell: string): boolean => isPieceUnit(cell) || isOtherUnit(cell);
  const distance = ({ index }: Column): number => Math.abs(index - quantity - 0.25);
  return columns
    .filter((column) =>
      role(column) === 'unit'
        ? !isMostly(column.values, isAmount) && column.values.length
        : (role(column) === 'packs' || (!role(column) && distance(column) < 1)) && isMostly(column.values, isUnit),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}
