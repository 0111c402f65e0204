import type { Node, Property } from 'estree';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import type { Plugin } from 'rollup';
import { rangeOf } from './range-of.js';

/**
 * Properties that never leave one copy of the script: no page, no other copy, no storage and no answer of ICM has them.
 * A new one goes at the end, so that the others keep their short names.
 */
const INNER_NAMES = `
  createProperty elementProperties elementStyles enableUpdating createRenderRoot scheduleUpdate
  performUpdate willUpdate firstUpdated renderOptions strings ctor _$litType$ _$litDirective$ _$litPart$
  setValue initialValue updateObservers disposer addCallback consumerHost onContextRequest onProviderRequest
  chunkList RARE_ELEMENTS warnOfConflict warnOfFaultyProvider warnOfBadQuantity warnOfUnofferedSettings warnOfBadHide
  warnOfMissingSku warnOfUnknownTag warnOfMissingParent pageSessionOf productFrom RELATED unknownSku findProduct isPricing isSupported
  rescue failureOf rejectsToken readExtraConfiguration showPanel guardControls takeOver reportErrors runAdd attemptFor
  isAboutQuantity renderLink BasketController countStatus findSum renderNotes renderTiers watchUrl ViewController
  createProductController setStates isOwner isOptional inherits followFeatures viaCache updated ignoresPresses`.match(
  /\S+/g,
)!;

const LETTERS = 'etsirnoalchupdmfgybvwkxzjq';
const SHORT_NAMES = new Map(
  INNER_NAMES.map((name, index) => [
    name,
    `${'$_A'[Math.floor(index / LETTERS.length)]}${LETTERS[index % LETTERS.length]}`,
  ]),
);

function shorterName(node: Node, parent: Node): string | undefined {
  const short = node.type === 'Identifier' && !(parent as Property).computed && SHORT_NAMES.get(node.name);
  if (!short) return undefined;
  return (parent as Property).shorthand ? `${short}:${node.name}` : short;
}

/** One kind of quotes compresses better than two. */
function shorterString(node: Node, parent: Node): string | undefined {
  if (node.type !== 'Literal' || typeof node.value !== 'string' || 'directive' in parent) return undefined;
  const text = node.raw!.slice(1, -1);
  if (SHORT_NAMES.has(text)) throw new Error(`"${text}" is used as text, so take it out of INNER_NAMES.`);
  return /`|\$\{|\\\d/.test(text) ? undefined : `\`${text}\``;
}

/** After Terser, which leaves all properties alone. */
export function shorterText(): Plugin {
  return {
    name: 'shorter-text',
    renderChunk(code) {
      const text = new MagicString(code);
      walk(this.parse(code), {
        enter(node, parent, field) {
          const isName = field === 'key' || field === 'property';
          const shorter = parent && (isName ? shorterName : shorterString)(node, parent);
          if (shorter) text.update(rangeOf(node).start, rangeOf(node).end, shorter);
        },
      });
      return text.toString();
    },
  };
}
