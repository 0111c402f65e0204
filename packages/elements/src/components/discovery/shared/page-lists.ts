import { isServer } from 'lit';
import { serverHooks } from '../../../runtime/server-hooks.js';

const findBeside = (element: Element, selector: string): Element[] => [
  ...(element.getRootNode() as ParentNode).querySelectorAll(selector),
];

/** The product lists of an element's document or shadow root. */
export const listsBeside = (element: Element): Element[] =>
  isServer ? (serverHooks().elementsNamed?.('icm-product-list') ?? []) : findBeside(element, 'icm-product-list');

/** In the `data-icm` form, the placeholder has the id. */
export const idOf = ({ id, parentElement }: Element): string =>
  id || (parentElement?.dataset.icm?.includes('product-list') ? parentElement.id : '');

export const searchFieldsOf = (list: Element): Element[] =>
  isServer
    ? []
    : findBeside(list, 'icm-search').filter(
        (field) => (field.getAttribute('for') || field.getAttribute('list')) === idOf(list),
      );

/** For a search that was changed by other means than its field. */
export function showSearchTerm(list: Element, term: string): void {
  for (const field of searchFieldsOf(list)) field.setAttribute('value', term);
}
