import type { DefaultTreeAdapterTypes } from 'parse5';

type Node = DefaultTreeAdapterTypes.Node;

/** The parser may come back to the head after it has closed it. */
const isWanted = (node: Node): boolean => Boolean(node.sourceCodeLocation) || node.nodeName === 'head';

/** Whether a wanted element is blank depends on its children, and on those of its paragraphs. */
function keepsChildren(parent: Node): boolean {
  let node: Node | null = parent;
  while (node?.nodeName === 'p' && !isWanted(node)) node = node.parentNode;
  return Boolean(node?.sourceCodeLocation);
}

/**
 * Drops the last children of the innermost open element, unless they hold a node with a location. They are closed, so
 * the parser has no more use for them. Keeping a whole tree in memory costs more time than building it.
 */
export function prune(current: DefaultTreeAdapterTypes.ParentNode): void {
  if (current.childNodes.length && !keepsChildren(current)) dropUnwanted(current.childNodes);
}

function dropUnwanted(nodes: DefaultTreeAdapterTypes.ChildNode[]): void {
  while (nodes.length) {
    const last = nodes[nodes.length - 1]!;
    if (isWanted(last)) return;
    if ('childNodes' in last) {
      dropUnwanted(last.childNodes);
      if (last.childNodes.length) return;
    }
    nodes.pop();
  }
}
