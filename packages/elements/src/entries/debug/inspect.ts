import { editDistance } from '@icm-elements/core';
import { isContainer } from '../../base/filler.js';
import { OWNED_ATTRIBUTE } from '../data-icm/attributes.js';
import { ELEMENT_ATTRIBUTES, TAGS } from '../generated/names.js';

const GLOBAL_ATTRIBUTE =
  /^(id|class|style|slot|part|exportparts|hidden|inert|role|title|lang|dir|translate|tabindex|(aria|data|icm|item|on|_ng|ng|hx|x|v)[\w-]*|defer-hydration)$/;

function suggestion(typed: string, known: readonly string[]): string | undefined {
  const distance = (name: string): number =>
    name.endsWith(typed.replace('icm-', '-')) ? 1 : editDistance(typed, name);
  return known.filter((name) => distance(name) <= 3).sort((a, b) => distance(a) - distance(b))[0];
}

/** Mistakes in an element's markup that cause no error, and so leave no other trace. */
export function inspect(element: Element): string[] {
  const tag = element.localName;
  const { observedAttributes } = (customElements.get(tag) ?? {}) as { observedAttributes?: string[] };
  const isData = element.hasAttribute(OWNED_ATTRIBUTE);
  if (!observedAttributes) {
    if (TAGS.includes(tag)) return [];
    const meant = suggestion(tag, TAGS);
    const write = (name: string): string => (isData ? `data-icm="${name.slice(4)}"` : `<${name}>`);
    return [`There is no ${write(tag)}. ${meant ? `Did you mean ${write(meant)}?` : 'Check its spelling.'}`];
  }

  const prefix = isData ? 'data-' : '';
  const source = isData ? element.parentElement! : element;
  // HTML ends such a value at its first space, and takes the rest for attributes.
  if (source.getAttributeNames().some((name) => /[“”‘’«»″]/.test(name)))
    return ['Curly quotes have cut a value short at its first space. Type straight quotes (") round it.'];
  const names = source.getAttributeNames().filter((name) => name.startsWith(prefix) && name !== 'data-icm');
  const faults = names.flatMap((written) => {
    const name = written.slice(prefix.length);
    const meant = suggestion(name.replace(/^data-/, ''), observedAttributes);
    // Other scripts have their own data-* attributes.
    const isForeign = written.startsWith('data-')
      ? !meant && !ELEMENT_ATTRIBUTES.includes(name)
      : GLOBAL_ATTRIBUTE.test(name);
    if (
      observedAttributes.includes(name) ||
      isForeign ||
      (!isData && written.startsWith('data-') && meant !== name.slice(5))
    )
      return [];
    return `The attribute ${written} does nothing here. ${meant ? `Did you mean ${prefix}${meant}?` : 'Remove it.'}`;
  });
  for (const name of isData ? observedAttributes.filter((each) => source.hasAttribute(each)) : [])
    faults.push(`The attribute ${name} does nothing here. Did you mean data-${name}?`);
  const strays = [...element.childNodes].filter(
    (child) => !(child as Element).slot && child.nodeName !== 'TEMPLATE' && !(child instanceof Comment),
  );
  if (
    !isContainer(tag) &&
    !isData &&
    strays.some((child) => child.textContent!.trim() || child.nodeName.startsWith('ICM-'))
  ) {
    faults.push(
      `What follows has ended up inside this element. HTML ignores a closing slash, so end it with </${tag}>.`,
    );
  }
  return faults;
}

/** The elements whose text is a snippet, as when one was pasted into an editor's visual view. Code samples are meant so. */
export function snippetsShownAsText(): HTMLElement[] {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const found = new Set<HTMLElement>();
  while (walker.nextNode()) {
    const { textContent, parentElement } = walker.currentNode;
    const isSnippet = /<icm-[a-z]|<\w+ data-icm=|\[icm-[a-z]/.test(textContent!);
    if (isSnippet && !parentElement!.closest('code, pre, textarea, script, style, noscript')) found.add(parentElement!);
  }
  return [...found];
}
