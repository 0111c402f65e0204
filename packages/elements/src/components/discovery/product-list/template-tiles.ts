const TILE_SLOT = 'tiles';

export const templateOf = (list: Element): HTMLTemplateElement | null =>
  list.querySelector?.(':scope > template:not([shadowrootmode])');

/**
 * Keeps one copy of the author's template for each SKU. They stand in the light DOM, where the page's CSS reaches
 * them. Tiles are found by their slot, so those that a host cloned along with the list are taken over, not doubled.
 */
export function syncTemplateTiles(list: Element, skus: string[]): void {
  const template = templateOf(list);
  const tiles = [...list.children].filter((child) => child.slot === TILE_SLOT);
  const wanted = template ? skus : [];
  if (tiles.length === wanted.length && tiles.every((tile, index) => tile.getAttribute('sku') === wanted[index]))
    return;

  for (const tile of tiles) tile.remove();
  list.append(
    ...wanted.map((sku) => {
      const tile = Object.assign(document.createElement('icm-product'), { slot: TILE_SLOT });
      tile.setAttribute('sku', sku);
      tile.setAttribute('role', 'listitem');
      // React and other frameworks give a template children instead of content.
      const nodes = template!.content.hasChildNodes() ? template!.content.childNodes : template!.childNodes;
      tile.append(...[...nodes].map((node) => document.importNode(node, true)));
      return tile;
    }),
  );
}
