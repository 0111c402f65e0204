import type { Product } from '@icm-elements/core';
import { formatValue } from '../../../ui/format-value.js';

export interface Row {
  name: string;
  /** One for each product. Empty where it has none. */
  texts: string[];
  differs: boolean;
}

/** Every attribute that any of the products has. One that is missing here does not count as a difference. */
export function rowsFor(products: (Product | undefined)[], language: string, manufacturerLabel: string): Row[] {
  const columns = products.map((product) => {
    const texts = new Map(product?.manufacturer ? [[manufacturerLabel, product.manufacturer]] : []);
    for (const { name, values } of product?.attributes ?? []) texts.set(name, formatValue(values, language));
    return texts;
  });
  return [...new Set(columns.flatMap((column) => [...column.keys()]))].map((name) => {
    const texts = columns.map((column) => column.get(name) ?? '');
    return { name, texts, differs: new Set(texts.filter((_, index) => products[index])).size > 1 };
  });
}
