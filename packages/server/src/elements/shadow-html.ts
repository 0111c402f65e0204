import { escapeJson, INERT_ATTRIBUTE, PRESS_MARKER } from '@icm-elements/elements/internal';
import { attributesHtml } from '../escape.js';
import type { Work } from '../slices.js';
import type { ElementNode } from './element-node.js';
import { cssFor, STATES_ATTRIBUTE } from './shadow-css.js';

export const SHADOW_START = '<template shadowrootmode="open">';
/** Text and attribute values are escaped, so they cannot imitate it. */
const STYLE_START = `${SHADOW_START}<style`;

/** An element's declarative shadow root, with those nested in it. */
export function* shadowHtml(node: ElementNode, hidesChildren = false): Work<string> {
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
    content[index] += `${attributes}>${yield* shadowHtml(nested)}`;
  }
  yield 1;
  const css = cssFor(node.tag, node.states, pieces.join('>') + node.nested.map(classOf).join(''));
  const { jsonLd } = node;
  return (
    `${STYLE_START}>${css}</style>` +
    `${content.join('')}${jsonLd ? `<script type="application/ld+json">${escapeJson(jsonLd)}</script>` : ''}</template>`
  );
}

/** For a page whose Content Security Policy asks styles for one. It comes last, so that all pages share the rest. */
export const withNonce = (shadow: string, nonce: string | undefined): string =>
  nonce ? shadow.split(STYLE_START).join(STYLE_START + attributesHtml([['nonce', nonce]])) : shadow;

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
