const MEGABYTE = 1024 * 1024;

export const MAX_BYTES = MEGABYTE;
/** An order form may carry a logo or pictures. */
export const MAX_WORKBOOK_BYTES = 5 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 16 * MEGABYTE;
export const MAX_ROWS = 1000;
/** A letterhead, a header and totals may come on top of the limit. */
export const SPARE_ROWS = 50;
export const MAX_COLUMNS = 300;

/** A file or a pasted text that cannot be read at all. `key` names the text for the shopper. */
export class OrderFileError extends Error {
  readonly key:
    | 'fileTooLarge'
    | 'tooManyRows'
    | 'tooManyColumns'
    | 'fileIsWorkbook'
    | 'fileIsNoText'
    | 'fileIsEmpty'
    | 'workbookTooLarge'
    | 'workbookDamaged'
    | 'workbookReaderMissing';

  constructor(key: OrderFileError['key'], options?: ErrorOptions) {
    super(key, options);
    this.key = key;
  }
}
