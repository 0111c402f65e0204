import {
  type IcmError,
  mergeSettings,
  parseSettings,
  type Settings,
  type SettingsInput,
  type Shop,
} from '@icm-elements/core';
import type { AnswerCache } from './data/answer-cache.js';
import type { MarkupCache } from './data/markup-cache.js';
import { PageShop } from './data/page-shop.js';
import type { ServerScope } from './elements/element-node.js';
import { tooMany } from './limits.js';

const MAX_SHOPS = 32;

export interface IcmAccess {
  /** The operator's. */
  settings: Settings;
  fetch: typeof fetch;
  cache: AnswerCache;
  markup: MarkupCache;
}

export interface Scope extends ServerScope {
  /** Reading it asks ICM for the configuration. */
  readonly shop: Shop;
  readonly answers: PageShop;
  /** Equal for scopes that render alike, on any page. */
  readonly key: string;
  /** ICM knows no such channel or application. */
  readonly isUnknown: boolean;
}

/** The shops of one page: one for each set of settings in it. */
export class PageShops {
  readonly all: PageShop[] = [];
  readonly #icm: IcmAccess;
  readonly #page: { language?: string; url?: string };
  readonly #scopes = new Map<string, Scope>();

  constructor(icm: IcmAccess, page: { language?: string; url?: string }) {
    this.#icm = icm;
    this.#page = page;
  }

  /** Or why this part of the page is left to the browser. Earlier sources win. */
  scopeFor(...sources: (SettingsInput | undefined)[]): Scope | string {
    const { url, timeout } = this.#icm.settings;
    const settings = mergeSettings({ timeout }, ...sources);
    const key = JSON.stringify(settings);
    if (this.#scopes.has(key)) return this.#scopes.get(key)!;
    try {
      // Where the page's address is unknown, a path is taken to be ICM's own.
      const wanted = parseSettings(settings, this.#page.url ?? url).url;
      if (wanted !== url)
        return `The page names ${wanted} as its ICM, but this server renders only for ${url}. The browser will render that part.`;
    } catch (error) {
      return (error as IcmError).message;
    }
    if (this.#scopes.size >= MAX_SHOPS) throw tooMany('different <icm-shop> settings', MAX_SHOPS);
    this.#scopes.set(key, this.#createScope(settings));
    return this.#scopes.get(key)!;
  }

  #createScope(settings: SettingsInput): Scope {
    const { fetch, cache } = this.#icm;
    const pageShop = new PageShop(
      settings,
      { ...this.#page, url: this.#page.url ?? this.#icm.settings.url, fetch },
      cache,
    );
    this.all.push(pageShop);
    return {
      readSettings: () => settings,
      answers: pageShop,
      key: JSON.stringify([pageShop.shop.settings, pageShop.shop.wantedLocale]),
      get shop() {
        void pageShop.shop.configure();
        return pageShop.shop;
      },
      get isUnknown() {
        return pageShop.configurationError?.code === 'unknown-shop';
      },
    };
  }
}
