import { hideFromHydration, leadReactToContent, moveReactsChildren, removeHidden } from './react-hydration.js';

const TILE_SLOT = 'tiles';

export const templateOf = (list: Element): HTMLTemplateElement | null =>
  list.querySelector?.(':scope > template:not([shadowrootmode])');

const tilesOf = (list: Element): Element[] => [...list.children].filter((child) => child.slot === TILE_SLOT);

/** Also for `connectedCallback`: React may hydrate in the very task in which the list is defined. */
export function prepareForHydration(list: Element): void {
  const template = templateOf(list);
  if (!template) return;
  leadReactToContent(template);
  const [first] = tilesOf(list);
  if (first) hideFromHydration(first);
}

function createTile(template: HTMLTemplateElement, sku: string): Element {
  const tile = Object.assign(document.createElement('icm-product'), { slot: TILE_SLOT });
  tile.setAttribute('sku', sku);
  tile.setAttribute('role', 'listitem');
  // Some frameworks give a template children instead of content.
  const { childNodes } = template.content.hasChildNodes() ? template.content : template;
  tile.append(...[...childNodes].map((node) => document.importNode(node, true)));
  return tile;
}

/**
 * Keeps one copy of the author's template for each SKU. They stand in the light DOM, where the page's CSS reaches
 * them. Tiles are found by their slot, so those that a host cloned along with the list are taken over, not doubled.
 */
export function syncTemplateTiles(list: Element, skus: string[]): void {
  const template = templateOf(list);
  if (template) moveReactsChildren(template);
  const tiles = tilesOf(list);
  const wanted = template ? skus : [];
  if (tiles.length !== wanted.length || tiles.some((tile, index) => tile.getAttribute('sku') !== wanted[index])) {
    tiles.forEach(removeHidden);
    list.append(...wanted.map((sku) => createTile(template!, sku)));
  }
  prepareForHydration(list);
}
