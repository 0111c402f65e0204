/** Whether the shop has a product with this SKU. Nothing where it could not say. */
export type Knows = (sku: string) => Promise<boolean | undefined>;

/** What the shopper must decide about a row, by the key of its text. */
export type Doubt =
  | 'skuIsRounded'
  | 'quoteUnclosed'
  | 'quantityUnclear'
  | 'cellsShifted'
  | 'lineUnclear'
  | 'rowIsHidden'
  | 'rowIsCancelled';

export interface Row {
  /** From 1, as a spreadsheet counts it. */
  number: number;
  cells: string[];
  doubt?: Doubt;
}

/** Cells as they stand in a text or on a workbook's sheet, without the empty rows. */
export interface Grid {
  name?: string;
  rows: Row[];
  delimiter?: string;
}

/** A grid, sorted into its header, its products and the rest. */
export interface Table extends Grid {
  /** Empty without a header. */
  headings: string[];
  /** Titles, totals and remarks. */
  leftOut: Row[];
}

export interface Column {
  index: number;
  heading: string;
  /** The cells that are not empty. */
  values: string[];
}

/** How to read a table. What is missing is for the shopper to choose, and `null` stands for "no such column". */
export interface Reading {
  sku?: number;
  quantity?: number | null;
  unit: number | null;
  /** What the separator in "2,000" stands for. Without it, each such row asks. */
  separator?: 'decimals' | 'thousands';
}

export interface Sheet extends Table {
  /** Those that hold anything. */
  columns: Column[];
  /** As far as the evidence goes. */
  reading: Reading;
  /** The columns that fit, where the reading leaves the choice open. */
  rivals: number[];
  /** The kit wrote it, so its cells mean what they say. */
  isLiteral?: boolean;
}

export interface OrderList {
  sheets: Sheet[];
  /** The index of the sheet with the order. Missing where several could be it. */
  sheet?: number;
}

export interface OrderEntry {
  row: number;
  sku: string;
  /** Missing where the list has no quantities at all. */
  quantity?: string;
  /** What the list counts in, unless that is pieces. */
  unit?: string;
  doubt?: Doubt;
}
