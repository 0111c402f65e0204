// Which column holds the SKUs is for the shop to say. Headings only tell where to ask first, and when to doubt.
import { indexes } from '@icm-elements/core';
import { isCode, isCount, isMostly, isNumbering, isOtherUnit, isPieceUnit, mayBeSku, skuIn } from './cells.js';
import { namesSkus, type Role, roleOf } from './headings.js';
import type { Column, Knows } from './model.js';

/** Each value that is asked about costs a request. */
const SAMPLES = 6;
const MAX_ASKED_COLUMNS = 10;
const LIKELIEST_FIRST: (Role | undefined)[] = ['sku', 'product', 'otherSku', undefined];

export interface Finding {
  /** The columns that fit. */
  fitting: Column[];
  /** Whether the first of them may be taken without asking. */
  isSure: boolean;
}

export const withoutCopies = (columns: Column[]): Column[] =>
  columns.filter(
    (column, index) => columns.findIndex(({ values }) => values.join('\n') === column.values.join('\n')) === index,
  );

/** Spread over the column, since an order may start with lines of free text. */
function samplesOf({ values }: Column): string[] {
  const distinct = [...new Set(values.map(skuIn).filter(mayBeSku))];
  const count = Math.min(SAMPLES, distinct.length);
  const last = distinct.length - 1;
  return indexes(count).map((index) => distinct[Math.round((index * last) / Math.max(count - 1, 1))]!);
}

async function ask(columns: Column[], knows: Knows): Promise<{ known: Column[]; unanswered: Column[] }> {
  const answers: (boolean | undefined)[][] = await Promise.all(
    columns.map(async (column, index) =>
      index < MAX_ASKED_COLUMNS ? Promise.all(samplesOf(column).map((sku) => knows(sku))) : [undefined],
    ),
  );
  const known = columns.filter((_, index) => answers[index]!.includes(true));
  const unanswered = columns.filter((column, index) => !known.includes(column) && answers[index]!.includes(undefined));
  return { known, unanswered };
}

/** @param mustAsk Even where only one column can be it, as when a workbook's sheets are compared. */
export async function findSkus(
  columns: Column[],
  knows: Knows,
  mustAsk: boolean,
): Promise<Finding & { isKnown: boolean }> {
  const role = ({ heading }: Column): Role | undefined => roleOf(heading);
  const isUnit = (cell: string): boolean => isPieceUnit(cell) || isOtherUnit(cell);
  const possible = withoutCopies(
    columns
      .filter(({ values }) => values.some((cell) => mayBeSku(skuIn(cell))))
      .sort((a, b) => Number(role(b) === 'sku') - Number(role(a) === 'sku')),
  );
  const likely = LIKELIEST_FIRST.flatMap((each) =>
    possible.filter(
      (column) => role(column) === each && (each === 'sku' || !column.values.every(isUnit) || columns.length < 3),
    ),
  );
  const words = possible.filter(({ values }) => !isMostly(values, isCount));
  const isAlone =
    columns.length === 1 || (columns.length === 2 && words.length === 1 && words[0]!.values.every(isCode));
  const [lone = columns[0]!] = words;
  if (isAlone && !mustAsk && (columns.length === 1 || likely.includes(lone)))
    return { fitting: [lone], isSure: true, isKnown: false };

  const { known, unanswered } = await ask(likely, knows);
  const headed = likely.filter((column) => role(column) === 'sku' && !isNumbering(column.values));
  const isCounting = ({ values }: Column): boolean => isNumbering(values) || values.every(isCount);
  if (known.length) {
    // A shop whose SKUs are small numbers knows some counts by chance, so only a heading makes those a rival.
    const named = known.filter((column) => namesSkus(role(column)) || !isCounting(column));
    const found = named.some((column) => role(column) === 'sku') ? named : known;
    // "Replaces" may hold products of the shop where "SKU" holds new ones that it lacks.
    const overruled = found.some((column) => namesSkus(role(column))) ? [] : headed;
    const fitting = [...new Set([...found, ...unanswered, ...overruled])];
    return { fitting, isSure: fitting.length === 1, isKnown: true };
  }

  // The headings may be wrong, or stand above the wrong columns.
  const others = unanswered.length
    ? []
    : possible.filter((column) => !likely.includes(column) && role(column) !== 'price');
  const misplaced = (await ask(others, knows)).known;
  if (misplaced.length) {
    const fitting = [...misplaced, ...headed];
    return { fitting, isSure: fitting.length === 1 && !isCounting(fitting[0]!), isKnown: true };
  }

  // The shop knows none, or does not answer. One heading or one column of codes is then enough, as each row is checked.
  const unnumbered = likely.filter((column) => !isCounting(column));
  const coded = unnumbered.filter((column) => namesSkus(role(column)) || isMostly(column.values, isCode));
  const fitting = [[...new Set([...headed, ...coded])], unnumbered, likely].find((each) => each.length) ?? [];
  return { fitting, isSure: fitting.length === 1, isKnown: false };
}
