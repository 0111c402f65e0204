import { toList, toNumber, type WireList, type WireNumber } from '../util/wire.js';

export interface WirePage<Element> {
  elements?: WireList<Element>;
  total?: WireNumber;
  offset?: WireNumber;
}

export interface Pages<Element, Page> {
  elements: Element[];
  total: number;
  firstPage: Page;
}

/**
 * Reads `amount` elements from `offset` on, in as many requests as ICM's own page size makes necessary. ICM rounds an
 * offset down to a multiple of the amount, so only such pages are asked for.
 */
export async function readPages<Element, Page extends WirePage<Element>>(
  read: (offset: number, amount: number) => Promise<Page>,
  offset: number,
  amount: number,
): Promise<Pages<Element, Page>> {
  const startFor = (size: number): number => offset - (offset % size);
  const firstPage = await read(startFor(amount), amount);
  const first = toList(firstPage.elements);
  const total = toNumber(firstPage.total);
  // Without a total the list is complete. More than was asked for means that ICM did not page it at all.
  if (total === undefined && first.length > amount)
    return { elements: first.slice(offset, offset + amount), total: first.length, firstPage };

  const expected = Math.min(amount, (total ?? NaN) - startFor(amount));
  const isMoved = (toNumber(firstPage.offset) ?? startFor(amount)) !== startFor(amount);
  const isCapped =
    total !== undefined && first.length > 0 && first.length < amount && (isMoved || first.length !== expected);
  const size = isCapped ? first.length : amount;
  const start = startFor(size);
  const elements = start === startFor(amount) && !isMoved ? first : toList((await read(start, size)).elements);
  const end = Math.min(offset + amount, total ?? (first.length < amount ? 0 : Infinity));
  for (let next = start + size, page = elements; page.length && next < end; next += size) {
    page = toList((await read(next, size)).elements);
    elements.push(...page);
  }
  return {
    elements: elements.slice(offset - start, offset - start + amount),
    total: total ?? start + elements.length,
    firstPage,
  };
}

/** The first page has the size that ICM chooses, and the others follow it. */
export async function readAll<Element>(
  read: (page: Record<string, string>) => Promise<WirePage<Element>>,
): Promise<Element[]> {
  const readPage = (offset: number, amount: number): Promise<WirePage<Element>> =>
    read(offset ? { offset: String(offset), amount: String(amount) } : {});
  return (await readPages<Element, WirePage<Element>>(readPage, 0, Infinity)).elements;
}
