import { toList, toNumber, type WireList, type WireNumber } from '../util/wire.js';

export interface WirePage<Element> {
  elements?: WireList<Element>;
  total?: WireNumber;
}

export interface Pages<Element, Page> {
  elements: Element[];
  total: number;
  firstPage: Page;
}

/** Reads `amount` elements from `offset` on, in as many requests as ICM's own page size makes necessary. */
export async function readPages<Element, Page extends WirePage<Element>>(
  read: (offset: number, amount: number) => Promise<Page>,
  offset: number,
  amount: number,
): Promise<Pages<Element, Page>> {
  const firstPage = await read(offset, amount);
  const elements = toList(firstPage.elements);
  const total = toNumber(firstPage.total);
  if (total === undefined) {
    // Without a total the list is complete. More than was asked for means that ICM did not page it at all.
    return elements.length > amount
      ? { elements: elements.slice(offset, offset + amount), total: elements.length, firstPage }
      : { elements, total: offset + elements.length, firstPage };
  }
  const wanted = Math.min(amount, total - offset);
  for (let page = elements; page.length && elements.length < wanted; elements.push(...page)) {
    page = toList((await read(offset + elements.length, wanted - elements.length)).elements);
  }
  return { elements: elements.slice(0, amount), total, firstPage };
}
