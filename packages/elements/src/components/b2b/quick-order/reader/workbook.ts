// Loaded only once a shopper has chosen a workbook.
import { strFromU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { MAX_UNPACKED_BYTES, OrderFileError } from './limits.js';
import { type Marks, marksOf } from './workbook-marks.js';

/** Deflate packs a thousand to one at best, so the limit is overrun by a few megabytes at most. */
const SLICE_BYTES = 4096;
const MAX_PARTS = 2000;
/** Each sheet costs requests. */
const MAX_SHEETS = 20;

export interface WorkbookSheet {
  name: string;
  cells: string[][];
  hiddenRows: Set<number>;
}

/** Counts what really comes out, since the sizes that an archive declares may be wrong. */
async function unpack(archive: Uint8Array): Promise<Record<string, Uint8Array>> {
  const pieces = new Map<string, Uint8Array<ArrayBuffer>[]>();
  let [size, count] = [0, 0];
  let failure: Error | null = null;
  const unzip = new Unzip((file) => {
    count++;
    if (!/^xl\/.*\.(xml|rels)$/.test(file.name)) return;
    pieces.set(file.name, []);
    file.ondata = (error, data): void => {
      failure ??= error;
      if (error) return;
      size += data.length;
      pieces.get(file.name)!.push(data.slice());
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += SLICE_BYTES) {
    unzip.push(archive.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= archive.length);
    if (size > MAX_UNPACKED_BYTES || count > MAX_PARTS) throw new OrderFileError('workbookTooLarge');
    if (failure) throw new OrderFileError('workbookDamaged', { cause: failure });
  }
  const parts: Record<string, Uint8Array> = {};
  for (const [name, each] of pieces) parts[name] = new Uint8Array(await new Blob(each).arrayBuffer());
  return parts;
}

/** @param digits How many the cell's format pads a whole number to. */
function textOf(value: unknown, digits = 0): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  if (typeof value === 'string' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'number') return '';
  // A spreadsheet keeps 15 digits: a longer number has lost its end, and a formula's result has noise beyond them.
  if (Math.abs(value) >= 1e15) return value.toExponential(5).toUpperCase();
  const text = String(Number(value.toPrecision(15)));
  // Three decimals would look like a group of thousands.
  return /^\d+$/.test(text) ? text.padStart(digits, '0') : text.replace(/\.\d{3}$/, '$&0');
}

async function read(archive: Uint8Array): Promise<WorkbookSheet[]> {
  const parts = await unpack(archive);
  if (!parts['xl/workbook.xml']) throw new OrderFileError('fileIsWorkbook');
  const marks = marksOf((path) => (parts[path] ? strFromU8(parts[path]) : ''));
  if (marks.filter(({ isHidden }) => !isHidden).length > MAX_SHEETS) throw new OrderFileError('workbookTooLarge');
  // Packed without compression, or the library would start workers, which a page's policy may forbid.
  const sheets = await readXlsxFile(new Blob([zipSync(parts, { level: 0 })]));
  return sheets.flatMap(({ sheet: name, data = [] }, index) => {
    const { isHidden, hiddenRows, digits } = marks[index] as Marks;
    if (isHidden) return [];
    const cells = data.map((row, y) => row.map((value, x) => textOf(value, digits.get(`${x + 1} ${y + 1}`))));
    return { name, cells, hiddenRows };
  });
}

/**
 * The sheets of an .xlsx file that its owner sees, with each cell as text.
 * @throws {OrderFileError}
 */
export const readWorkbook = (archive: Uint8Array): Promise<WorkbookSheet[]> =>
  read(archive).catch((cause: unknown) => {
    throw cause instanceof OrderFileError ? cause : new OrderFileError('workbookDamaged', { cause });
  });
