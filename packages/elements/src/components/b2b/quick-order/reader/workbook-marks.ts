// What the library does not tell, and an order depends on: what is hidden, and which numbers show with leading zeros.
import { OrderFileError } from './limits.js';

/** The library fills in every cell up to the farthest, so one stray cell could take gigabytes. */
const MAX_CELLS = 3_000_000;

export interface Marks {
  isHidden: boolean;
  hiddenRows: Set<number>;
  /** The width that a format such as `00000` gives a cell, by "column row". */
  digits: Map<string, number>;
}

const tagsIn = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(\\w{1,9}:)?${name}(?=[\\s/>])[^<>]*>`, 'g')) ?? [];
const attribute = (tag: string, name: string): string =>
  new RegExp(`[\\s:]${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2] ?? '';

/** For each cell style, how many digits it pads a number to. */
function paddingsIn(styles: string): number[] {
  const codes = new Map(
    tagsIn(styles, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  const [, cellStyles = ''] = styles.split('cellXfs');
  return tagsIn(cellStyles, 'xf').map(
    (tag) => /^0{2,30}$/.exec(codes.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length ?? 0,
  );
}

function readSheet(xml: string, paddings: number[]): Omit<Marks, 'isHidden'> & { size: number } {
  const [hiddenRows, digits] = [new Set<number>(), new Map<string, number>()];
  let [row, lastRow, width, height] = [0, 0, 0, 0];
  for (const tag of tagsIn(xml, 'row')) {
    row = Number(attribute(tag, 'r')) || row + 1;
    lastRow = Math.max(lastRow, row);
    if (/^(1|true)$/.test(attribute(tag, 'hidden'))) hiddenRows.add(row);
  }
  for (const tag of tagsIn(xml, 'c')) {
    const [, letters = '', number = ''] = /\sr\s*=\s*["']([A-Za-z]*)(\d*)/.exec(tag) ?? [];
    const column = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    lastRow = Math.max(lastRow, Number(number));
    if (tag.endsWith('/>')) continue;
    [width, height] = [Math.max(width, column), Math.max(height, Number(number))];
    const padding = paddings[Number(/\ss\s*=\s*["'](\d+)/.exec(tag)?.[1])];
    if (padding) digits.set(`${column} ${number}`, padding);
  }
  return { hiddenRows, digits, size: lastRow + width * height };
}

/**
 * The marks of each sheet, in the workbook's order.
 * @throws {OrderFileError}
 */
export function marksOf(part: (path: string) => string): Marks[] {
  const targets = new Map(
    tagsIn(part('xl/_rels/workbook.xml.rels'), 'Relationship').map((tag) => [
      attribute(tag, 'Id'),
      attribute(tag, 'Target'),
    ]),
  );
  const paddings = paddingsIn(part('xl/styles.xml'));
  let cells = 0;
  return tagsIn(part('xl/workbook.xml'), 'sheet').map((tag) => {
    const path = (targets.get(attribute(tag, 'id')) ?? '').replace(/^(\/xl\/)?/, 'xl/');
    const { size, ...marks } = readSheet(part(path), paddings);
    if ((cells += size) > MAX_CELLS) throw new OrderFileError('workbookTooLarge');
    return { ...marks, isHidden: /hidden/i.test(attribute(tag, 'state')) };
  });
}
