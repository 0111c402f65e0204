// What a cell looks like, whatever its column is called.
import { cleanSku } from '@icm-elements/core';

/** Longer texts are prose, and never reach the patterns below. */
const MAX_VALUE_LENGTH = 64;

/** Lower case, without accents. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}|\p{Cf}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss');

/** A pattern that matches any one of these, whole. */
export const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`, 'u');

const fits =
  (pattern: RegExp) =>
  (cell: string): boolean =>
    cell.length <= MAX_VALUE_LENGTH && pattern.test(cell);
const isWord =
  (words: RegExp) =>
  (cell: string): boolean =>
    cell.length <= MAX_VALUE_LENGTH && words.test(fold(cell).replace(/[.()]/g, ''));

/** With the codes of UN/ECE and SAP. */
export const isPieceUnit = isWord(
  anyOf(`x × pcs? pces? pieces? ea each units? items? nos nr off c62 h87 st stk stck stu?e?cke? mal unites? u un fois
    stuks? pz pzas? pezzi uds? unidades szt ks kpl db шт 个 個`),
);
export const isOtherUnit = isWord(
  anyOf(`box(es)? bx cases? cs cartons? ctns? ct packs? pks? pkgs? pkt packets? packages? pallets? pal dozens? doz dzn?
    pairs? pr sets? rolls? rl reels? bags? bottles? cans? tins? bundles? trays? gross hundred thousand k
    kartons? kar krt kisten? pa pak pck pakete? packung(en)? paletten? dutzend dtzd? paar satz rollen? rol beutel sack
    flaschen? dosen? gebinde ve vpe tsd boites? caisses? colis paquets? palettes? douzaines? paires? lots? rouleaux? sacs?
    kgm? kilos? g gr grams? gramm t lbs? oz m mtr meters? metres? lfm cm mm ft m2 qm m3 l ltr liters? litres? ml gal`),
);

const SAME_UNITS = ['kg kgm kilos?', 'g gr grams? gramm', 'm mtr meters? metres? lfm', 'l ltr liters? litres?'].map(
  anyOf,
);

export function isSameUnit(one: string, other: string): boolean {
  const [a, b] = [one, other].map((unit) => fold(unit).replace(/[.()]/g, '')) as [string, string];
  return a === b || SAME_UNITS.some((unit) => unit.test(a) && unit.test(b));
}

export const isNumber = fits(/^[-+−]?[.,]?\p{Nd}[\p{Nd}.,'’\s]*$/u);
export const isDate = fits(
  /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])(\d\d?|\p{L}{3})\3(\d\d|\d{4}))([ T].*)?$|^\d\d?:\d\d(:\d\d)?$/u,
);
export const isMoney = fits(
  /^-?(\p{Sc}|EUR|USD|GBP|CHF)\s?-?[\d.,'’\s]+$|^-?\d[\d.,'’\s]*(\p{Sc}|%|EUR|USD|GBP|CHF|[.,]-)$/u,
);
export const hasCents = fits(/\d[.,]\d\d$/);
/** "1.000": a file does not say in which language its numbers are written. */
export const readsTwoWays = fits(/^[1-9]\d{0,2}[.,]\d{3}$/);
/** A number that nobody would count in: an account, a barcode, a zero-padded key. */
export const isIdentifier = fits(/^(?![1-9]\d{2,3}00$)(0\d+|\d{5,})$/);
/** Letters and digits in one word, as most SKUs are. */
export const isCode = (cell: string): boolean =>
  fits(/^(?=.*\p{L})(?=.*\d)\S+$/u)(cell) && !isDate(cell) && !isMoney(cell) && !amountIn(cell);
/** Only this much is ever sent to the shop as a question, and so no remark or e-mail address. */
export const mayBeSku = (cell: string): boolean =>
  fits(/^[^\s@]+( [^\s@]+){0,2}$/)(cell) && !isDate(cell) && !isMoney(cell);

/** Some systems write a product as "[A-100] Kettle". */
export const skuIn = (cell: string): string => cleanSku(/^\[([^\s\]]+)\] ./.exec(cell)?.[1] ?? cell);

export interface Amount {
  number: string;
  /** As written. */
  unit?: string;
  /** "1.2E+03" may have been 1234. */
  isRounded?: boolean;
}

/** Reads "2", "2 Stk", "x2" and "3 boxes". */
export function amountIn(cell: string): Amount | undefined {
  if (cell.length > MAX_VALUE_LENGTH || isDate(cell)) return undefined;
  if (isNumber(cell)) return { number: cell };
  const [, decimals = '', power] = /^\d(?:[.,](\d+))?e\+?0?(\d)$/i.exec(cell) ?? [];
  if (power && /[.,+]/.test(cell))
    return { number: String(Number(cell.replace(',', '.'))), isRounded: Number(power) > decimals.length };
  const [, times, count] = /^([x×])\s?(\d.*)$/i.exec(cell) ?? [];
  if (count && isNumber(count) && !isIdentifier(count)) return { number: count, unit: times };
  const [, number = '', unit = ''] = /^([^\p{L}×]+?)\s*([\p{L}×].*)$/u.exec(cell) ?? [];
  return isNumber(number) && (isPieceUnit(unit) || isOtherUnit(unit)) ? { number, unit } : undefined;
}

export const isAmount = (cell: string): boolean => amountIn(cell) !== undefined;
export const isCount = (cell: string): boolean => isAmount(cell) && !isIdentifier(cell);

export const isMostly = (cells: string[], test: (cell: string) => boolean): boolean =>
  cells.length > 0 && cells.filter(test).length >= cells.length / 2;

/** 1, 2, 3 or 10, 20, 30, as the lines of an order are numbered. In a longer list, some may have been struck out. */
export function isNumbering(cells: string[]): boolean {
  if (cells.length < 2 || !cells.every((cell) => /^\d+([.,]0*)?$/.test(cell))) return false;
  const numbers = cells.map((cell) => parseInt(cell, 10));
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]!);
  const [first] = numbers as [number];
  const step = first > 1 ? first : 1;
  const regular = steps.filter((each) => each === step).length;
  return [0, 1, 10, 100, 1000, 10_000].includes(first) && steps.every((each) => each > 0) && regular > steps.length / 2;
}
