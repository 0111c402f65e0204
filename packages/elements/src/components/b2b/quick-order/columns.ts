import { OrderFileError } from './order-text.js';

export interface Columns {
  sku: number;
  /** Missing in a list of SKUs alone. */
  quantity?: number;
  /** The index of the first row of products. */
  start: number;
  /** How many cells the header has, if there is one. */
  width?: number;
}

/** Each from the surest to the vaguest: "Article" may head the names where "Article number" heads the SKUs. */
const SKU_HEADINGS = [
  /^(product|item|article|produkt|artikel|produit)?(skus?|ugs)(id|no|nr|number|nummer|code)?$/,
  /^((product|item|article|art|part|catalog|catalogue|material|stock|produkt|artikel|teile|sach)(id|no|nr|num|number|nummer|code)|(code|ref|reference|numero|no|n|id)(de|du|d)?l?(article|produit))$/,
  /^(ref|reference|referenz|bestellnummer|bestellnr|code)$/,
  /^(product|item|article|artikel|produkt|produit|id)s?$/,
];
const QUANTITY_HEADINGS = [
  /^(order|bestell)?(quantity|quantities|qty|menge|anzahl|quantite|quantites|qte)(ordered|commandee|pcs|stk|stuck)?$/,
  /^(stuck|stueck|stuckzahl|stueckzahl|stk|anz|pcs|pieces|units|count|nombre|nb)$/,
  /^amount$/,
];

const MAX_ROWS_ABOVE_HEADER = 20;

const plain = (cell: string): string =>
  cell
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
const filledIn = (row: string[]): number[] => row.flatMap((cell, index) => (cell ? index : []));
export const isNumber = (cell: string): boolean => /^[-+]?\d[\d.,' ]*$/.test(cell);

function headed(row: string[], headings: RegExp[]): number[] {
  const names = row.map((cell) => (cell.length < 40 ? plain(cell) : ''));
  return (
    headings
      .map((heading) => names.flatMap((name, index) => (heading.test(name) ? index : [])))
      .find((found) => found.length) ?? []
  );
}

/** The index of the header row, or -1. A title may be a heading's word too, so a row with both headings comes first. */
export function findHeader(rows: string[][]): number {
  const scores = rows.slice(0, MAX_ROWS_ABOVE_HEADER).map((row) => {
    const found = Number(headed(row, SKU_HEADINGS).length > 0) + Number(headed(row, QUANTITY_HEADINGS).length > 0);
    return found === 1 && row.some(isNumber) ? 0 : found;
  });
  const best = Math.max(0, ...scores);
  // A lone heading further down is more likely a product's name.
  const isAboveProducts = (index: number): boolean =>
    best === 2 || rows.slice(0, index).every((row) => filledIn(row).length < 2);
  return best ? scores.findIndex((score, index) => score === best && isAboveProducts(index)) : -1;
}

const columnOf = (rows: string[][], index: number): string[] => rows.flatMap((row) => row[index] || []);
const isMostly = (cells: string[], test: (cell: string) => boolean): boolean =>
  cells.length > 0 && cells.filter(test).length >= cells.length / 2;
const usedIn = (rows: string[][]): number[] => [...new Set(rows.flatMap(filledIn))].sort((a, b) => a - b);

/**
 * Tells which column is which, and never guesses between two that fit.
 * @throws {OrderFileError}
 */
export function findColumns(rows: string[][]): Columns {
  const header = findHeader(rows);
  if (header < 0) return guessColumns(rows);
  const body = rows.slice(header + 1);
  const [skus, quantities] = [headed(rows[header]!, SKU_HEADINGS), headed(rows[header]!, QUANTITY_HEADINGS)];
  const others = usedIn(body).filter((index) => !skus.includes(index) && !quantities.includes(index));
  const [sku, ...rivals] = skus.length ? skus : others;
  const mayHoldQuantities = !quantities.length && others.some((index) => isMostly(columnOf(body, index), isNumber));
  if (sku === undefined || rivals.length || quantities.length > 1 || mayHoldQuantities)
    throw new OrderFileError('columnsUnclear');
  return { sku, quantity: quantities[0], start: header + 1, width: rows[header]!.length };
}

function guessColumns(rows: string[][]): Columns {
  // A title is words, alone in their row, above rows that have a quantity. Any other row stays, to be seen in the preview.
  const isTitle = (row: string[]): boolean =>
    filledIn(row).length < 2 && (!row.join('') || /\p{L}{3}.*\s/u.test(row.join('')));
  const first = rows.findIndex((row) => !isTitle(row));
  const start = first > 0 && filledIn(rows[first]!).length > 1 ? first : 0;
  const body = rows.slice(start);
  const used = usedIn(body);
  const looksLikeQuantity = (cell: string): boolean => isNumber(cell) && !/^(0\d|\d{5})/.test(cell);
  const sku = used.find((index) => !isMostly(columnOf(body, index), looksLikeQuantity)) ?? used[0] ?? 0;
  const numeric = used.filter((index) => index !== sku && isMostly(columnOf(body, index), isNumber));
  const candidates =
    numeric.length > 1 ? numeric.filter((index) => isMostly(columnOf(body, index), looksLikeQuantity)) : numeric;
  // Beside whole numbers, a column with cents holds prices.
  const isPrice = (index: number): boolean => columnOf(body, index).every((cell) => /[.,]\d\d$/.test(cell));
  if (numeric.length > 1 && (!candidates.length || isPrice(candidates[0]!) || !candidates.slice(1).every(isPrice)))
    throw new OrderFileError('columnsUnclear');
  // Without any quantity, the other cells may be SKUs too, and would be lost.
  if (!numeric.length && used.length > 2) throw new OrderFileError('columnsUnclear');
  return {
    sku,
    quantity: candidates[0] ?? (used.length === 2 ? used.find((index) => index !== sku) : undefined),
    start,
  };
}
