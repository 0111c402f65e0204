import type { Shop } from '@icm-elements/core';
import type { OrderRow } from './order-row.js';
import { entriesOf, isComplete } from './reader/entries.js';
import type { Knows, OrderEntry, OrderList, Reading, Row, Sheet } from './reader/model.js';

/** The catalogue keeps each answer, so the rows ask nothing twice. */
export const knowsOf =
  ({ catalog }: Shop): Knows =>
  (sku) =>
    catalog.product(sku).then(
      () => true,
      ({ code }: { code?: string }) => (code === 'unknown-sku' ? false : undefined),
    );

/** The file or text that was read last, and how the shopper wants it read. */
export class ImportedList {
  readonly sheets: Sheet[];
  /** Missing for a pasted text. */
  readonly fileName?: string;
  sheet?: Sheet;
  reading: Reading = { unit: null };
  /** The order's rows that came from it. Missing while its columns wait for the shopper's word. */
  rows?: OrderRow[];
  /** Whether the shopper has pressed on with a choice still open. */
  isIncomplete = false;

  constructor({ sheets, sheet }: OrderList, fileName?: string) {
    [this.sheets, this.fileName] = [sheets, fileName];
    if (sheet !== undefined) this.chooseSheet(sheet);
  }

  chooseSheet(index: number): void {
    this.sheet = this.sheets[index]!;
    this.reading = { ...this.sheet.reading };
  }

  /** Missing until the reading is complete. */
  get outcome(): { entries: OrderEntry[]; leftOut: Row[] } | undefined {
    return this.sheet && isComplete(this.reading) ? entriesOf(this.sheet, this.reading) : undefined;
  }
}
