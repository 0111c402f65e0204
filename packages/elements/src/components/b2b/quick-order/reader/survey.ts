import { indexes } from '@icm-elements/core';
import { findQuantities, findUnits } from './quantity-column.js';
import type { Column, Knows, Sheet, Table } from './model.js';
import { findSkus } from './sku-column.js';

export function columnsOf({ headings, rows }: Table): Column[] {
  const width = Math.max(headings.length, ...rows.map(({ cells }) => cells.length));
  return indexes(width)
    .map((index) => ({
      index,
      heading: headings[index] ?? '',
      values: rows.flatMap(({ cells }) => cells[index] || []),
    }))
    .filter(({ heading, values }) => heading || values.length);
}

/** Weighs the evidence on a table's columns. `isKnown` tells whether the shop was found to have any of its products. */
export async function survey(
  table: Table,
  knows: Knows,
  mustAsk: boolean,
): Promise<{ sheet: Sheet; isKnown: boolean }> {
  const columns = columnsOf(table);
  const skus = await findSkus(columns, knows, mustAsk);
  const [first] = skus.fitting;
  const isCopy = ({ values }: Column): boolean => values.join('\n') === first?.values.join('\n');
  // Cells beyond the header are a fault of their row, and no column.
  const isStray = ({ index, values }: Column): boolean =>
    table.headings.length > 0 && index >= table.headings.length && table.delimiter === ',' && values.length > 0;
  const rest = columns.filter((column) => !skus.fitting.includes(column) && !isCopy(column));
  const within = rest.filter((column) => !isStray(column));
  const found = findQuantities(within, first);
  const quantities = found.fitting.length ? found : findQuantities(rest, first);
  // Two columns of numbers that the shop both knows: whichever is not the SKU may be the quantity.
  const isSure = quantities.isSure && (skus.isSure || quantities.fitting.length > 0);
  const quantity = isSure ? (quantities.fitting[0]?.index ?? null) : undefined;
  const near = quantities.fitting[0]?.index;
  const unit =
    near === undefined
      ? undefined
      : findUnits(
          rest.filter((each) => !quantities.fitting.includes(each)),
          near,
        );
  const sheet: Sheet = {
    ...table,
    columns,
    reading: { sku: skus.isSure ? first!.index : undefined, quantity, unit: unit?.index ?? null },
    rivals: [...(skus.isSure ? [] : skus.fitting), ...(isSure ? [] : quantities.fitting)].map(({ index }) => index),
  };
  return { sheet, isKnown: skus.isKnown };
}
