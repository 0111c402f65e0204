import { setImmediate as nextTurn } from 'node:timers/promises';
import { IcmError } from '@icm-elements/core';
import { isContainer, renderRuntime, skuFromUrl, STATE_ATTRIBUTE, writeState } from '@icm-elements/elements/internal';
import type { MarkupCache, Shadows } from './data/markup-cache.js';
import { markupKeyOf } from './data/markup-key.js';
import { ElementNode, type Scheduler } from './elements/element-node.js';
import { richText } from './elements/rich-text.js';
import { SHADOW_START, shadowHtml, withNonce } from './elements/shadow-html.js';
import { attributesHtml } from './escape.js';
import { type Limits, tooMany } from './limits.js';
import type { PageShops, Scope } from './page-shops.js';
import { outlineOf, settingsIn, type Tag } from './page/outline.js';
import { applyEdits, type Edit } from './page/source.js';
import { inSlices, type Work } from './slices.js';

/** A card holds nine elements, and a product's details a few more. */
const NESTED_PER_ELEMENT = 10;
/** Matching a pattern takes longer by a power of the URL's length for each. */
const MAX_WILDCARDS_IN_SEGMENT = 2;

export interface RunOptions {
  shops: PageShops;
  markup: MarkupCache;
  limits: Limits;
  /** In milliseconds since 1970. */
  deadline: number;
  pageUrl?: string;
  nonce?: string;
}

/** An author's tag with its running element. */
interface Placed {
  tag: Tag;
  /** Or its shadow root, if that is known already. */
  node: ElementNode | string;
  /** For one that stands alone: under which its shadow root is kept, with its children's. */
  key?: string;
  scope: Scope;
  children: Placed[];
  /** The copies of a list's template. */
  tiles?: { html: string; placed: Placed[] }[];
}

/** Runs the elements of one page until they have all their data. */
export class PageRun implements Scheduler {
  readonly warnings = new Set<string>();
  readonly #options: RunOptions;
  readonly #due = new Set<ElementNode>();
  readonly #lists = new Set<Placed & { node: ElementNode }>();
  readonly #nodes: ElementNode[] = [];
  readonly #inRuntime: ReturnType<typeof renderRuntime>;
  #count = 0;
  /** Such a page is rendered in full each time, so that its author hears of it. */
  #hasMistake = false;

  constructor(options: RunOptions) {
    this.#options = options;
    this.#inRuntime = renderRuntime({
      richText,
      log: (message) => this.warnings.add(message),
      pageUrl: URL.canParse(options.pageUrl ?? '') ? options.pageUrl : undefined,
      elementsNamed: (tag) => this.#nodes.filter((node) => node.tag === tag).map(({ element }) => element),
    });
  }

  schedule(node: ElementNode): void {
    this.#due.add(node);
  }

  count(): void {
    const limit = this.#options.limits.maxElements * NESTED_PER_ELEMENT;
    if (++this.#count > limit) throw tooMany('elements once its lists and cards are filled', limit);
  }

  /**
   * What to add to the page.
   * @throws {IcmError} if ICM fails, or the deadline passes.
   */
  async render(tags: Tag[], scope: Scope): Promise<Edit[]> {
    const placed = await inSlices(this.#place(tags, scope));
    await this.#settle();
    const { shops } = this.#options;
    const failures = new Set(shops.all.flatMap(({ errors }) => errors.map(({ message }) => message)));
    // An element with a failed answer, such as an unknown SKU, is never kept. So the others may be.
    this.#hasMistake = [...this.warnings].some((warning) => !failures.has(warning));
    for (const message of failures) this.warnings.add(message);
    if (scope.isUnknown) throw scope.shop.configure().error!;

    const states = shops.all.flatMap(({ state }) => state ?? []);
    const opening = states.length
      ? [`<script type="application/json" ${STATE_ATTRIBUTE}>${writeState(states)}</script>`]
      : [];
    return inSlices(this.#editsFor(placed, opening));
  }

  *#place(tags: Tag[], outer: Scope, parent?: ElementNode, isInProduct = false): Work<Placed[]> {
    const all: Placed[] = [];
    for (const tag of tags) {
      yield 1;
      const scope =
        tag.name === 'icm-shop'
          ? this.#options.shops.scopeFor(settingsIn(tag.attributes), outer.readSettings())
          : outer;
      if (typeof scope === 'string') this.warnings.add(scope);
      const attributes = this.#attributesOf(tag);
      if (typeof scope === 'string' || !attributes) continue;

      const markupKey = isInProduct ? undefined : markupKeyOf(tag, (each) => this.#attributesOf(each));
      const key = markupKey && markupKey + scope.key;
      const known = key && this.#options.markup.get(key, scope.answers);
      if (known) {
        all.push(withShadows(tag, scope, known));
        continue;
      }

      const used = isInProduct ? parent?.used : undefined;
      const node = new ElementNode(this, { tag: tag.name, scope, parent, isInParagraph: tag.isInParagraph, used });
      node.setAttributes(attributes);
      Object.assign(node.element, { id: attributes.get('id') ?? tag.wrapper?.id ?? '' });
      this.#nodes.push(node);
      const placed = {
        tag,
        node,
        key,
        scope,
        children: yield* this.#place(tag.children, scope, node, isInProduct || tag.name !== 'icm-shop'),
      };
      if (tag.template) Object.assign(node.element, { querySelector: () => tag.template });
      if (tag.template && tag.place) this.#lists.add(placed);
      all.push(placed);
    }
    return all;
  }

  /** Nothing where only the browser can tell which product is meant. */
  #attributesOf({ attributes }: Tag): Map<string, string> | undefined {
    const { pageUrl, limits } = this.#options;
    const listed = Math.max(Number(attributes.get('page-size')) || 0, attributes.get('skus')?.split(',').length ?? 0);
    if (listed > limits.maxElements) throw tooMany('products in one list', limits.maxElements);

    const source = attributes.get('sku-from');
    if (!source) return attributes;
    const isSimple = source.split('/').every((segment) => segment.split(/[*:]/).length <= MAX_WILDCARDS_IN_SEGMENT + 1);
    if (!pageUrl || source.includes('#') || !isSimple) return undefined;
    const sku = skuFromUrl(source, new URL(pageUrl));
    return sku === undefined ? attributes : new Map([...attributes, ['sku', sku]]);
  }

  /** Each round asks for all that the last one revealed, so that its prices and stock go out together. */
  async #settle(): Promise<void> {
    const { shops } = this.#options;
    // An element whose feature is not yet known asks for nothing, and so would never be updated.
    const undecided = shops.all.flatMap(({ shop }) => (shop.features ? [] : [shop.configure()]));
    if (undecided.length) await this.#within(Promise.allSettled(undecided));
    for (;;) {
      await inSlices(this.#update(), this.#inRuntime);
      await nextTurn();
      const outage = shops.all.map((shop) => shop.outage).find(Boolean);
      if (outage) throw outage;
      const pending = shops.all.flatMap((shop) => shop.pending);
      if (pending.length) await this.#within(Promise.allSettled(pending));
      else if (!this.#due.size) return;
    }
  }

  *#update(): Work {
    do {
      for (const node of this.#due) {
        if (Date.now() > this.#options.deadline) throw late();
        this.#due.delete(node);
        this.#updateNode(node);
        yield 1;
      }
      for (const list of this.#lists) yield* this.#fill(list);
    } while (this.#due.size);
  }

  #updateNode(node: ElementNode): void {
    const { all } = this.#options.shops;
    try {
      for (const shop of all) shop.used = node.used;
      node.update();
    } finally {
      for (const shop of all) shop.used = undefined;
    }
  }

  *#fill(list: Placed & { node: ElementNode }): Work {
    const { shownSkus } = list.node.element as unknown as { shownSkus: string[] };
    if (!shownSkus.length) return;
    this.#lists.delete(list);
    const { limits } = this.#options;
    const template = list.tag.template!.html;
    if (template.length * shownSkus.length > limits.maxBytes)
      throw tooMany('bytes in the tiles of one list', limits.maxBytes);
    list.tiles = [];
    for (const sku of shownSkus) {
      const html = `<icm-product${attributesHtml(Object.entries({ slot: 'tiles', sku, role: 'listitem' }))}>${template}</icm-product>`;
      const { tags } = yield* outlineOf({ text: html, decode: (piece) => piece }, limits);
      list.tiles.push({ html, placed: yield* this.#place(tags, list.scope, list.node, true) });
    }
  }

  async #within(promise: Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const expiry = new Promise(
      (_, reject) => (timer = setTimeout(() => reject(late()), this.#options.deadline - Date.now())),
    );
    await Promise.race([promise, expiry]).finally(() => clearTimeout(timer));
  }

  /** The same, with its shadow roots written and kept for other pages if it stands alone. */
  *#kept(placed: Placed): Work<Placed> {
    const { tag, node, key, scope } = placed;
    if (!key || typeof node === 'string' || !node.used.size || this.#hasMistake) return placed;
    const shadows = yield* shadowsOf(placed);
    this.#options.markup.set(key, shadows, scope.answers, node.used);
    return withShadows(tag, scope, shadows);
  }

  /** @param opening Goes into the first shadow root, so that a script finds it before any element starts. */
  *#editsFor(all: Placed[], opening: string[], edits: Edit[] = []): Work<Edit[]> {
    for (const each of all) {
      yield 1;
      if (each.scope.isUnknown) continue;
      const placed = yield* this.#kept(each);
      const { tag, children, tiles = [] } = placed;
      const { place, wrapper } = tag;
      if (place) {
        const start = (wrapper?.startTag ?? '') + SHADOW_START + (opening.pop() ?? '');
        const shadow = withNonce(yield* shadowOf(placed), this.#options.nonce);
        edits.push({ ...place, html: start + shadow.slice(SHADOW_START.length) });
      }
      for (const tile of tiles) {
        const html = yield* applyEdits(tile.html, yield* this.#editsFor(tile.placed, opening));
        edits.push({ start: tag.template!.end, html });
      }
      yield* this.#editsFor(children, opening, edits);
      if (wrapper?.end !== undefined) edits.push({ start: wrapper.end, html: `</${tag.name}>` });
    }
    return edits;
  }
}

function* shadowOf({ tag, node }: Placed): Work<string> {
  return typeof node === 'string' ? node : yield* shadowHtml(node, tag.hasOnlyFiller && !isContainer(tag.name));
}

function* shadowsOf(placed: Placed): Work<Shadows> {
  const shadows: Shadows = { html: yield* shadowOf(placed), children: [] };
  for (const child of placed.children) shadows.children.push(yield* shadowsOf(child));
  return shadows;
}

const withShadows = (tag: Tag, scope: Scope, { html, children }: Shadows): Placed => ({
  tag,
  node: html,
  scope,
  children: tag.children.map((child, index) => withShadows(child, scope, children[index]!)),
});

const late = (): IcmError =>
  new IcmError('timeout', 'The page was not ready by the deadline. Check ICM, or raise the deadline.');
