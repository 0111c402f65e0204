import { escapeJson, INERT_ATTRIBUTE, PRESS_MARKER } from '@icm-elements/elements/internal';
import { attributesHtml } from '../escape.js';
import type { Work } from '../slices.js';
import type { ElementNode } from './element-node.js';
import { cssFor, STATES_ATTRIBUTE } from './shadow-css.js';

export const SHADOW_START = '<template shadowrootmode="open">';

export interface ShadowOptions {
  /** For a page whose Content Security Policy asks styles for one. */
  nonce?: string;
  hidesChildren?: boolean;
}

/** An element's declarative shadow root, with those nested in it. */
export function* shadowHtml(node: ElementNode, { nonce, hidesChildren }: ShadowOptions): Work<string> {
  const pieces = withPressMarkers(node.markup.pieces).map((piece) =>
    hidesChildren ? piece.replace(/<slot\s*>/, '<slot hidden>') : piece,
  );
  const content = [...pieces];
  for (const [index, nested] of node.nested.entries()) {
    const attributes = attributesHtml([
      ...nested.attributes,
      [INERT_ATTRIBUTE, ''],
      [STATES_ATTRIBUTE, nested.states.join(' ')],
    ]);
    content[index] += `${attributes}>${yield* shadowHtml(nested, { nonce })}`;
  }
  yield 1;
  const css = cssFor(node.tag, node.states, pieces.join('>') + node.nested.map(classOf).join(''));
  const { jsonLd } = node.element as { jsonLd?: string };
  return (
    `${SHADOW_START}<style${nonce ? attributesHtml([['nonce', nonce]]) : ''}>${css}</style>` +
    `${content.join('')}${jsonLd ? `<script type="application/ld+json">${escapeJson(jsonLd)}</script>` : ''}</template>`
  );
}

const classOf = ({ attributes }: ElementNode): string => ` class="${attributes.get('class') ?? ''}"`;

/** A press before the script has run opens a hidden popover, which the script finds and acts on. */
function withPressMarkers(pieces: string[]): string[] {
  let count = 0;
  return pieces.map((piece) =>
    piece.replace(/<button(\s+type="button"[^>]*)>/g, (_, attributes: string) => {
      const id = `press-${count++}`;
      return `<button${attributes} popovertarget="${id}" popovertargetaction="show"><i id="${id}" popover="manual" ${PRESS_MARKER} hidden></i>`;
    }),
  );
}
