// Reads a list as people type it into an e-mail. The shop tells which words are SKUs.
import { anyOf, fold, hasCents, isCode, isIdentifier, isNumbering, isOtherUnit, isPieceUnit } from './cells.js';
import { roleOf } from './headings.js';
import { MAX_ROWS, OrderFileError, SPARE_ROWS } from './limits.js';
import type { Knows, Row, Sheet, Table } from './model.js';
import { columnsOf } from './survey.js';
import { isPlainNumber, looksLikeSku, pulledApart, wordsOf } from './words.js';

const MAX_LINE_LENGTH = 20_000;
const MAX_QUESTIONS = 2 * MAX_ROWS;
const JOINT = anyOf(', and und sowie et plus & \\+ /');
const MARK = /^[-–—:,]+$/;
const FILLER = anyOf(
  `of von vom de du des d the please pls bitte svp thanks danke merci sku art artikel item ref nr no`,
);
/** "Not A-100", "B-200 instead of A-100" and "2 to 3" are for a person to read. */
const RESERVATION = anyOf(`not don['’]?t without cancel\\w* remove instead except or maybe if about approx per
  nicht keine?n? ohne statt anstatt storn\\w* streichen oder falls ca etwa pro pas sans annul\\w* lieu sauf ou environ`);
/** The head of a mail, and its signature. */
const ENVELOPE =
  /^[\s>]*(from|to|cc|sent|date|von|an|gesendet|datum|envoyé|t[eé]l\w*|phone|mobile?|fax|iban)\b ?[.:+]/i;

interface Item {
  sku: string;
  /** With its unit. */
  quantity: string;
  isDoubtful?: boolean;
  /** Nothing but the SKU was written. */
  isBare?: boolean;
  /** The quantity ends the line after a name, as the 3 of "Model 3" would too. */
  isLoose?: boolean;
}

const is = (words: RegExp, word = ''): boolean => words.test(fold(word));
const isTimes = (word = ''): boolean => /^x$/i.test(word);

/** @param at The index of the SKU among the words. */
function itemOf(all: string[], at: number): Item {
  const sku = all[at]!;
  const isKept = (word: string, index: number): boolean => index === at || !(MARK.test(word) || is(FILLER, word));
  const place = all.slice(0, at).filter(isKept).length;
  const words = all.filter(isKept);
  const numbers = words.flatMap((word, index) => {
    if (index === place || !isPlainNumber(word)) return [];
    const [before = '', after = ''] = [index - 1, index + 1].map((each) => (each === place ? '' : words[each]));
    const isDimension = [-1, 1].some(
      (side) =>
        isTimes(words[index + side]) && index + 2 * side !== place && isPlainNumber(words[index + 2 * side] ?? ''),
    );
    const isLabelled =
      /^\p{L}+$/u.test(before) && roleOf(before) === 'quantity' && !/^(order|need|buy|bestell|command)/i.test(before);
    const isMarked = !isDimension && (isLabelled || isTimes(before) || isTimes(after));
    const gap = words.slice(Math.min(index, place) + 1, Math.max(index, place));
    const isBeside = gap.every((each) => isPieceUnit(each) || isOtherUnit(each) || roleOf(each) === 'quantity');
    const isCounted = isPieceUnit(after);
    // "A-100 2 weeks", and "A-100 Kettle 2 weeks".
    const hasTail = index > place && Boolean(after) && !isCounted && !isMarked && !isOtherUnit(after);
    const isFirst = index === 0;
    const isLast = index === words.length - 1;
    return {
      word,
      unit: isOtherUnit(after) ? after : '',
      isMarked,
      isBeside,
      isCounted,
      hasTail,
      isFirst,
      isLast,
      isDimension,
    };
  });
  if (!numbers.length) return { sku, quantity: '', isBare: words.length === 1 };

  // A name may hold sizes such as "250 g", which lose against a number that is marked or stands first.
  const counts = numbers.filter(({ word, unit, isBeside, isCounted }) =>
    unit ? isBeside : isCounted || !hasCents(word),
  );
  const marked = numbers.filter(({ isMarked }) => isMarked);
  const leading = counts.filter(({ isBeside, isCounted, isFirst }) => isBeside && isCounted && isFirst);
  const [taken, rival] = [marked, leading, counts, numbers].find((each) => each.length)!;
  const { word, unit, isMarked, isBeside, isCounted, hasTail, isFirst, isLast, isDimension } = taken!;
  // "2 x 10 pcs", "2 x A-100 x 3" and "10 x A-100 5" have two readings.
  const isContested = counts.some((each) => each !== taken && each.isBeside && !each.unit && !each.isDimension);
  // "1 200" may be one number.
  const isSplit =
    /^\d{3}$/.test(word) && isPlainNumber(words[words.indexOf(word) - 1] ?? '') && words.indexOf(word) - 1 !== place;
  // A price, or the number of the order.
  const isOther = !isMarked && !isCounted && !unit && (hasCents(word) || (/^\d{4}/.test(word) && !isFirst && !isLast));
  const isPlaced = isMarked || isCounted || isBeside || isFirst || Boolean(unit);
  return {
    sku,
    quantity: `${word} ${unit}`.trim(),
    isDoubtful:
      Boolean(rival) ||
      isContested ||
      isOther ||
      isSplit ||
      hasTail ||
      isDimension ||
      isIdentifier(word) ||
      !(isPlaced || isLast),
    isLoose: !isPlaced,
  };
}

/** Gives each SKU of a line the words that belong to it. */
function itemsOf(words: string[], skus: number[]): Item[] {
  const between = skus.slice(1).map((next, index) => words.slice(skus[index]! + 1, next));
  const hasNumber = (part: string[]): boolean => part.some(isPlainNumber);
  const countsFirst = hasNumber(words.slice(0, skus[0]));
  const countsLast = hasNumber(words.slice(skus.at(-1)! + 1));
  let isClear = !words.some((word, index) => !skus.includes(index) && is(RESERVATION, word));
  const cuts = between.map((part, index) => {
    const start = skus[index]! + 1;
    const isJoint = (word: string): boolean => is(JOINT, word);
    const joint = countsFirst ? part.findIndex(isJoint) : part.findLastIndex(isJoint);
    // In "A-100,2 B-200,10" the commas tie the numbers to their SKUs.
    const isTie = countsLast && !countsFirst && joint === 0 && hasNumber(part) && words[skus.at(-1)! + 1] === ',';
    if (joint >= 0 && !isTie) return start + joint;
    // Without commas, only a strict alternation is clear.
    isClear &&=
      !(countsFirst && countsLast) && part.every((word) => isPlainNumber(word) || isPieceUnit(word) || MARK.test(word));
    return countsFirst ? start : start + part.length;
  });
  const bounds = [0, ...cuts, words.length];
  return skus.map((at, index) => {
    const from = bounds[index]! + Number(index > 0 && bounds[index] !== at && is(JOINT, words[bounds[index]!]));
    const item = itemOf(words.slice(from, bounds[index + 1]), at - from);
    return { ...item, isDoubtful: item.isDoubtful || !isClear };
  });
}

async function readLine(line: string, knows: Knows): Promise<Item[]> {
  const isKnown = async (word: string): Promise<boolean> => looksLikeSku(word) && (await knows(word)) === true;
  const parts = await Promise.all(
    wordsOf(line).map(async (word) => (pulledApart(word) && !(await isKnown(word)) ? pulledApart(word)! : word)),
  );
  const words = parts.flat();
  const answers = await Promise.all(words.map(async (word) => (looksLikeSku(word) ? knows(word) : false)));
  const isCounted = (index: number): boolean =>
    (isPieceUnit(words[index - 1] ?? '') && isPlainNumber(words[index - 2] ?? '') && !isPlainNumber(words[index]!)) ||
    (isTimes(words[index + 1]) && isPlainNumber(words[index + 2] ?? '') && !isPlainNumber(words[index]!));
  const endsPart = (index: number): boolean => !words[index] || is(JOINT, words[index]) || isPlainNumber(words[index]);
  // A code that the shop lacks must show as a row, unless it is part of a name.
  const isStranger = (word: string, index: number): boolean =>
    looksLikeSku(word) &&
    !isPlainNumber(word) &&
    (isCounted(index) || (isCode(word) && endsPart(index - 1) && endsPart(index + 1)));
  const where = (test: (word: string, index: number) => unknown): number[] =>
    words.flatMap((word, index) => (test(word, index) ? index : []));

  const known = where((_, index) => answers[index]);
  if (known.length) {
    if (words.every((word, index) => answers[index] || isCode(word)))
      return itemsOf(
        words,
        where(() => true),
      );
    const isApart = (index: number): boolean =>
      known.every((at) =>
        words.slice(Math.min(at, index), Math.max(at, index)).some((word) => is(JOINT, word) || isPlainNumber(word)),
      );
    return itemsOf(
      words,
      where((word, index) => answers[index] || (isStranger(word, index) && isApart(index))),
    );
  }

  // A SKU may be a small number, a word in lower case, or have a space in it.
  if (words.length < 5) {
    const spans = words.flatMap((_, from) =>
      [3, 2, 1].filter((length) => from + length <= words.length).map((length) => [from, from + length] as const),
    );
    const rest = ([from, to]: readonly [number, number]): string[] => words.toSpliced(from, to - from);
    const isAside = (word: string): boolean =>
      isPlainNumber(word) || isPieceUnit(word) || isOtherUnit(word) || MARK.test(word);
    const tried = words.some(isPlainNumber)
      ? spans.filter(
          (span) =>
            rest(span).every(isAside) &&
            !words.slice(...span).some((word) => isTimes(word) || MARK.test(word) || word.includes('@')),
        )
      : [];
    const found = await Promise.all(tried.map(async (span) => (await knows(words.slice(...span).join(' '))) === true));
    const [span, other] = tried.filter((_, index) => found[index]);
    if (span) {
      const item = itemOf(words.toSpliced(span[0], span[1] - span[0], words.slice(...span).join(' ')), span[0]);
      return [{ ...item, isDoubtful: item.isDoubtful || Boolean(other) }];
    }
  }

  const strangers = where(isStranger);
  if (strangers.length) return itemsOf(words, strangers);
  const [guess] = [
    where((word) => isCode(word) && (words.length < 3 || words.some(isPlainNumber))),
    where(
      (word, index) =>
        isCounted(index) ||
        (isIdentifier(word) &&
          words.length < 4 &&
          words.every((each) => isPlainNumber(each) || isPieceUnit(each) || MARK.test(each))),
    ),
  ].flat();
  return guess === undefined ? [] : itemsOf(words, [guess]);
}

/** "SKU: A-100" may have its "Quantity: 2" on the next line. */
function joinLabelled(lines: string[]): string[] {
  const label = (line = ''): unknown => roleOf(/^[\s>]*([\p{L} .-]{2,25}):\s*\S/u.exec(line)?.[1]?.trim() ?? '');
  const isCountOnly = (index: number): boolean =>
    label(lines[index]) === 'quantity' &&
    !wordsOf(lines[index]!).some(isCode) &&
    ['sku', 'product'].includes(label(lines[index - 1]) as string);
  const countsFirst =
    lines.map(label).find((role) => ['sku', 'product', 'quantity'].includes(role as string)) === 'quantity';
  if (countsFirst) return lines;
  return lines.map((line, index) =>
    isCountOnly(index) ? '' : isCountOnly(index + 1) ? `${line} ${lines[index + 1]}` : line,
  );
}

/** @throws {OrderFileError} */
export async function readTypedList(text: string, knows: Knows): Promise<Sheet> {
  const all = text.split(/\r\n?|\n/);
  if (all.some((line) => line.length > MAX_LINE_LENGTH)) throw new OrderFileError('tooManyColumns');
  if (all.filter((line) => /[\p{L}\p{N}]/u.test(line)).length > MAX_ROWS + SPARE_ROWS)
    throw new OrderFileError('tooManyRows');
  const lines = joinLabelled(all.slice(0, all.findLastIndex((line) => line.trim()) + 1))
    .map((line, index) => ({ number: index + 1, cells: [line.trim()] }))
    .filter(({ cells }) => /[\p{L}\p{N}]/u.test(cells[0]!));
  if (new Set(lines.flatMap(({ cells }) => wordsOf(cells[0]!).filter(looksLikeSku))).size > MAX_QUESTIONS)
    throw new OrderFileError('tooManyRows');

  // "10 A-100 Kettle" and "20 B-200 Mill" may start with their positions.
  const starts = lines.map(({ cells: [line] }) => /^(\d+)\s+(\S+)/.exec(line!)?.slice(1) ?? []);
  const isStart = ([number, word = '']: string[]): boolean =>
    Boolean(number) && looksLikeSku(word) && !isPieceUnit(word);
  const isNumbered = isNumbering(starts.filter(isStart).map(([number]) => number!));
  const read = await Promise.all(
    lines.map(async ({ cells: [line = ''] }, index) => {
      if (ENVELOPE.test(line)) return [];
      if (!isNumbered || !isStart(starts[index]!)) return readLine(line, knows);
      const rest = await readLine(line.replace(/^\d+/, ''), knows);
      if (rest.length && rest.every(({ quantity, isLoose }) => quantity && !isLoose)) return rest;
      return (await readLine(line, knows)).map((item) => ({ ...item, isDoubtful: true }));
    }),
  );
  const items: Item[] = read.flat();
  const isColumn = items.length > 1 && items.every(({ isLoose }) => isLoose);
  // "Please cancel:" speaks of the lines below it.
  const reserved = lines.findIndex(
    ({ cells: [line] }, index) =>
      !read[index]!.length && line!.endsWith(':') && wordsOf(line!).some((word) => is(RESERVATION, word)),
  );
  const rows = lines.flatMap(({ number }, index) =>
    read[index]!.map(({ sku, quantity, isDoubtful, isLoose }): Row => ({
      number,
      cells: [sku, quantity],
      doubt: isDoubtful || (isLoose && !isColumn) || (reserved >= 0 && index > reserved) ? 'lineUnclear' : undefined,
    })),
  );
  const leftOut = lines.filter((_, index) => !read[index]!.length);
  const table: Table = { headings: [], rows, leftOut };
  // "Two of each", on a line of its own, would be lost on a list of SKUs alone.
  const isBare =
    items.every((item) => item.isBare) && !leftOut.some(({ cells }) => /\d|\b(each|je|chaque)\b/i.test(cells[0]!));
  const columns = columnsOf(table);
  if (!isBare && columns.length === 1) columns.push({ index: 1, heading: '', values: [] });
  return { ...table, columns, reading: { sku: 0, quantity: isBare ? null : 1, unit: null }, rivals: [] };
}
