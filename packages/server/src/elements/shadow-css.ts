import type { CSSResult } from 'lit';
import postcss, { type ChildNode } from 'postcss';
import QuickLRU from 'quick-lru';

/** Stands in for custom states, which only a script can set. */
export const STATES_ATTRIBUTE = 'icm-state';

// icm-elements.css keeps room for an element that is not defined yet, which one with content does not need.
// Without scripts, a placeholder would stay for good.
const FOR_ALL = ':host::before{content:none!important}@media (scripting:none){.skeleton,.ghost{visibility:hidden}}';
const FOR_TAG: Partial<Record<string, string>> = { 'icm-if': ':host(:not([hidden])){display:contents!important}' };
const FOR_BUTTONS = 'button:has(:popover-open){cursor:progress;opacity:.6}';

const sheets = new Map<string, ChildNode[]>();
const results = new QuickLRU<string, string>({ maxSize: 500 });

function sheetOf(tag: string): ChildNode[] {
  const { elementStyles } = customElements.get(tag) as unknown as { elementStyles: CSSResult[] };
  if (!sheets.has(tag)) sheets.set(tag, postcss.parse(elementStyles.map(({ cssText }) => cssText).join('')).nodes);
  return sheets.get(tag)!;
}

/** Every instance repeats its styles, so they are cut down to the rules that can apply to its markup. */
export function cssFor(tag: string, states: string[], html: string): string {
  const names = new Set([
    ...Array.from(html.matchAll(/<([a-z][\w-]*)/g), ([, name]) => name!),
    ...[...html.matchAll(/\sclass="([^"]*)"/g)].flatMap(([, list]) => list!.split(' ').map((name) => `.${name}`)),
  ]);
  const key = [tag, states, ...names].join(' ');
  if (!results.has(key)) {
    const extras = FOR_ALL + (FOR_TAG[tag] ?? '') + (names.has('button') ? FOR_BUTTONS : '');
    const css = withoutUnusedProperties(write([...sheetOf(tag), ...postcss.parse(extras).nodes], names, states));
    results.set(
      key,
      css.replace(/[^\0-\x7f]/gu, (character) => `\\${character.codePointAt(0)!.toString(16)} `),
    );
  }
  return results.get(key)!;
}

function write(nodes: ChildNode[], names: Set<string>, states: string[]): string {
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
  const block = (head: string, body: string): string =>
    head && body ? `${oneLine(head)}{${body.replace(/;$/, '')}}` : '';
  const writeNode = (node: ChildNode): string => {
    if (node.type === 'decl') return `${node.prop}:${oneLine(node.value)}${node.important ? '!important' : ''};`;
    // Nothing moves before the script has run.
    if (node.type === 'comment' || (node.type === 'atrule' && node.name === 'keyframes')) return '';
    const head =
      node.type === 'atrule'
        ? `@${node.name} ${node.params}`
        : node.selectors
            .filter((selector) => mayMatch(selector, names))
            .map((selector) => withStates(selector, states))
            .join();
    return block(head, write(node.nodes ?? [], names, states));
  };
  return nodes.map(writeNode).join('');
}

/** Our private properties start with `--_`, and each element declares its own. */
const withoutUnusedProperties = (css: string): string =>
  css.replace(/(?<=[{;])(--_[\w-]+):[^;}]*;?/g, (declaration, name: string) =>
    css.includes(`var(${name}`) ? declaration : '',
  );

/** Looks only at the tags and classes outside any brackets, which a match must have. */
function mayMatch(selector: string, names: Set<string>): boolean {
  let outer = selector;
  for (let last = ''; last !== outer;) [last, outer] = [outer, outer.replace(/\([^()]*\)|\[[^\]]*\]/g, '')];
  return (outer.match(/\.[\w-]+|(?<![\w:.#-])[a-z][\w-]*/g) ?? []).every((name) => names.has(name));
}

/** The host is the author's tag, which gets no attribute of ours, so its own states are decided here. */
const withStates = (selector: string, states: string[]): string =>
  selector.replace(/:state\(([\w-]+)\)/g, (_, name: string) => {
    if (!selector.startsWith(':host(')) return `[${STATES_ATTRIBUTE}~=${name}]`;
    return states.includes(name) ? ':not(.icm-never)' : '.icm-never';
  });
