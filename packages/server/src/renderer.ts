import { createHash } from 'node:crypto';
import {
  attributeOf,
  IcmError,
  limit,
  mergeSettings,
  parseSettings,
  type Settings,
  type SettingsInput,
} from '@icm-elements/core';
import { loadRenderCode } from '@icm-elements/elements/internal';
import QuickLRU from 'quick-lru';
import { AnswerCache, type CacheResult } from './data/answer-cache.js';
import { icmFetch } from './data/icm-fetch.js';
import { MarkupCache } from './data/markup-cache.js';
import { DEFAULT_LIMITS, type Limits, tooLarge } from './limits.js';
import { PageRun } from './page-run.js';
import { type IcmAccess, PageShops } from './page-shops.js';
import { whyUnreadable } from './page/charset.js';
import { mayHoldElements, type Outline, outlineOf, type Tag } from './page/outline.js';
import { type Source, sourceOfBytes, sourceOfText } from './page/source.js';
import { stylesUnder } from './page/style-policy.js';
import { inSlices } from './slices.js';

export interface RendererOptions extends SettingsInput, Partial<Limits> {
  /** Where this machine reaches ICM, if not at `url`. */
  internalUrl?: string;
  /** Milliseconds after which a page comes back unrendered. */
  deadline?: number;
  /** Seconds for which an answer is used without asking ICM. */
  cacheTtl?: number;
  /** Seconds after that for which it is still used, while ICM is asked again. */
  cacheStale?: number;
  /** The most answers to keep. */
  cacheSize?: number;
  onCacheLookUp?: (result: CacheResult) => void;
  /** Hears each status from ICM, and 0 where there was no answer. */
  onIcmAnswer?: (status: number) => void;
}

export interface PageOptions {
  /** For this page. Its own script tag and `<icm-shop>` come first, as in the browser. */
  settings?: SettingsInput;
  /** The page's address, for `sku-from` and `with-url`. */
  pageUrl?: string;
  /** For bytes: the charset that the `Content-Type` header names. */
  charset?: string;
  /** Goes on each `<style>`, for a Content Security Policy. */
  nonce?: string;
  /** The page's `Content-Security-Policy` header. Styles take its nonce, as they do that of a `<meta>` policy. */
  contentSecurityPolicy?: string;
}

export interface RenderResult<Form> {
  html: Form;
  /** With `unchanged` there was nothing to render. With `failed` the page is as it came, and must not be cached. */
  outcome: 'rendered' | 'unchanged' | 'failed';
  /** Why it failed. */
  error?: IcmError;
  /** What the page's author should mend. */
  warnings: string[];
}

/** The cache's two times add up to what a browser takes for fresh. */
export const RENDERER_DEFAULTS = {
  ...DEFAULT_LIMITS,
  deadline: 1500,
  cacheTtl: 60,
  cacheStale: 240,
  cacheSize: 20_000,
};

/** An outline's strings keep their whole page in memory. The library keeps up to twice this many. */
const MAX_OUTLINES = 50;
const MAX_OUTLINED_LENGTH = 500_000;
/** A page's tree is many times its size, so only a few large ones are built at once. */
const LARGE_PAGE_LENGTH = 250_000;
const PARALLEL_LARGE_PAGES = 2;

const STYLES_BLOCKED =
  "The page's Content Security Policy allows no inline style, so the browser will render it. Give style-src a nonce.";

await loadRenderCode();

/** Renders pages for one ICM. Keep it, since it holds the cache. */
export class Renderer {
  /** As the operator gave them. */
  readonly given: SettingsInput;
  readonly options: typeof RENDERER_DEFAULTS;
  readonly #icm: IcmAccess;
  readonly #outlines = new QuickLRU<string, Outline>({ maxSize: MAX_OUTLINES });
  readonly #largeInTurn = limit(PARALLEL_LARGE_PAGES);
  readonly #underWay = new Map<string, Promise<RenderResult<string | Uint8Array>>>();

  /** @throws {IcmError} `missing-setting` or `invalid-setting`. */
  constructor(options: RendererOptions) {
    const missing = (['url', 'channel'] as const).filter((name) => !options[name]?.trim());
    if (missing.length)
      throw new IcmError(
        'missing-setting',
        `Missing setting: ${missing.join(' and ')}. Give ICM's address and the site's name.`,
      );
    const settings = parseSettings(options);
    const internalUrl = options.internalUrl
      ? parseSettings({ ...options, url: options.internalUrl }).url
      : settings.url;
    this.given = mergeSettings(options);
    this.options = withDefaults(options);
    const { cacheTtl, cacheStale, cacheSize } = this.options;
    const { onCacheLookUp = (): void => {}, onIcmAnswer = (): void => {} } = options;
    this.#icm = {
      settings,
      fetch: icmFetch(settings.url, internalUrl, onIcmAnswer),
      markup: new MarkupCache(),
      cache: new AnswerCache(
        { freshMs: cacheTtl * 1000, staleMs: cacheStale * 1000, maxEntries: cacheSize },
        onCacheLookUp,
      ),
    };
  }

  get settings(): Settings {
    return this.#icm.settings;
  }

  get cachedAnswers(): number {
    return this.#icm.cache.size;
  }

  /**
   * Gives the page back with a declarative shadow root in each element. Bytes come back as bytes.
   * @throws {InputError} if the page is past a limit.
   */
  render(page: string, options?: PageOptions): Promise<RenderResult<string>>;
  render(page: Uint8Array, options?: PageOptions): Promise<RenderResult<Uint8Array>>;
  async render(page: string | Uint8Array, options: PageOptions = {}): Promise<RenderResult<string | Uint8Array>> {
    if (Buffer.byteLength(page) > this.options.maxBytes) throw tooLarge(this.options);
    const source: Source<string | Uint8Array> =
      typeof page === 'string'
        ? sourceOfText(page)
        : sourceOfBytes(Buffer.from(page.buffer, page.byteOffset, page.length), options.charset);
    if (!mayHoldElements(source.text)) {
      const reason = whyUnreadable(source.text);
      return { html: page, outcome: 'unchanged', warnings: reason ? [reason] : [] };
    }

    // A crowd that asks for one page while the cache is cold would otherwise render it once each, and miss the deadline.
    const pageKey = [typeof page, options.charset, createHash('sha256').update(page).digest('base64')].join();
    const key = pageKey + JSON.stringify(options);
    let result = this.#underWay.get(key);
    if (!result) {
      result = this.#render(page, source, pageKey, options).finally(() => this.#underWay.delete(key));
      this.#underWay.set(key, result);
    }
    return result;
  }

  /** Parsing is most of the work for a real page, and a site sends the same pages again and again. */
  async #outlineOf(source: Source<unknown>, key: string): Promise<Outline> {
    const parse = (): Promise<Outline> => inSlices(outlineOf(source, this.options));
    const outline =
      this.#outlines.get(key) ?? (await (source.text.length > LARGE_PAGE_LENGTH ? this.#largeInTurn(parse) : parse()));
    if (source.text.length <= MAX_OUTLINED_LENGTH) this.#outlines.set(key, outline);
    return outline;
  }

  async #render<Form>(
    page: Form,
    source: Source<Form>,
    pageKey: string,
    options: PageOptions,
  ): Promise<RenderResult<Form>> {
    const { tags, language, script, policies, warnings } = await this.#outlineOf(source, pageKey);
    const deadline = Date.now() + this.options.deadline;
    if (!tags.some(lacksShadowRoot)) return { html: page, outcome: 'unchanged', warnings: [...warnings] };

    // Without their styles, the elements would look broken until the script has run.
    const styles = stylesUnder([...(options.contentSecurityPolicy?.split(',') ?? []), ...policies], options.nonce);
    if (!styles) return { html: page, outcome: 'unchanged', warnings: [STYLES_BLOCKED] };

    const shops = new PageShops(this.#icm, { language, url: options.pageUrl });
    const scope = shops.scopeFor(script, options.settings, this.given);
    if (typeof scope === 'string') return { html: page, outcome: 'unchanged', warnings: [scope] };

    const run = new PageRun({ ...options, ...styles, shops, markup: this.#icm.markup, limits: this.options, deadline });
    try {
      const edits = await run.render(tags, scope);
      return {
        html: edits.length ? await inSlices(source.edit(edits)) : page,
        outcome: edits.length ? 'rendered' : 'unchanged',
        warnings: [...warnings, ...run.warnings],
      };
    } catch (error) {
      if (!(error instanceof IcmError)) throw error;
      return { html: page, outcome: 'failed', error: forOperator(error, this.settings.url), warnings: [] };
    }
  }

  /** Whether ICM knows the shop. It is asked as for a page, through the cache. */
  async check(): Promise<IcmError | undefined> {
    return (await this.render('<icm-search></icm-search>')).error;
  }
}

/** The browser's advice is about CORS. */
const forOperator = (error: IcmError, url: string): IcmError =>
  error.code === 'unreachable'
    ? new IcmError(error.code, `Cannot reach ICM at ${url}. Check url and internal-url, and that ICM is running.`, {
        cause: error,
      })
    : error;

const lacksShadowRoot = ({ place, children }: Tag): boolean => Boolean(place) || children.some(lacksShadowRoot);

function withDefaults(options: RendererOptions): typeof RENDERER_DEFAULTS {
  const result = { ...RENDERER_DEFAULTS };
  for (const name of Object.keys(result) as (keyof typeof result)[]) {
    const value = options[name] ?? result[name];
    const least = name === 'cacheTtl' || name === 'cacheStale' ? 0 : 1;
    if (!Number.isInteger(value) || value < least || value >= 2 ** 31) {
      throw new IcmError(
        'invalid-setting',
        `Invalid setting: ${attributeOf(name)} is ${value}. Use a whole number from ${least}.`,
      );
    }
    result[name] = value;
  }
  return result;
}
