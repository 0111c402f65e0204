import { Catalog } from './catalog/catalog.js';
import { type Configuration, parseConfiguration, type WireConfiguration } from './configuration.js';
import { IcmError, toIcmError } from './errors.js';
import { type IcmAnswer, IcmClient } from './http/client.js';
import type { Envelope } from './http/feedback.js';
import type { IcmRequest } from './http/request.js';
import { restUrl } from './http/url.js';
import type { TaxMode } from './money.js';
import type { FindViewer, Viewer } from './session/viewer.js';
import { parseSettings, type Settings, type SettingsInput, toIcmLocale } from './settings.js';
import { cached } from './util/cached.js';
import { track, type Tracked } from './util/tracked.js';

/**
 * Stands between a page and its catalogue: a server's cache, or the state that a server wrote into the page.
 * Keys are `configuration`, `list <query as JSON>`, `<product field> <sku>`, and those of other lists, such as `warranties <sku>`.
 */
export interface AnswerSource {
  /** Whether the answer is at hand, so that nothing is saved by asking for it later. */
  has(shop: Shop, key: string): boolean;
  /** @param load Asks ICM. */
  answer<T>(shop: Shop, key: string, load: () => Tracked<T>): Tracked<T>;
}

/** What the surrounding page contributes. */
export interface PageInfo {
  /** The page's `lang`: the locale to use when no setting names one. */
  language?: string;
  /** What relative URLs in the settings are resolved against. */
  url?: string;
  /** In place of the global one. */
  fetch?: typeof fetch;
  /** Asked before ICM is. */
  answers?: AnswerSource;
  /** Shops that are given the same map read a site's `/configurations` once between them. */
  configurations?: Map<string, Tracked<unknown>>;
}

/** One ICM channel in one locale and currency, as one visitor sees it. Creating it sends nothing. */
export class Shop {
  readonly settings: Settings;
  readonly client: IcmClient;
  readonly catalog: Catalog;
  /** What the settings or the page ask for, whether or not the shop offers it. */
  readonly wantedLocale?: string;
  /** The same for the shops that a page makes for one customer's visit. */
  visit?: object;
  /** The answer to `askAheadForToken`, until an add takes it. */
  earlyGrant?: Promise<IcmAnswer<unknown>>;
  readonly #page: PageInfo;
  #anonymous: Shop = this;
  #findViewer?: FindViewer;
  #viewer?: Tracked<Viewer | undefined>;
  #configuration?: Tracked<Configuration>;
  #configurations?: Map<string, Tracked<unknown>>;

  /** @throws {IcmError} `missing-setting` or `invalid-setting`. */
  constructor(settings: SettingsInput, page: PageInfo = {}) {
    this.settings = parseSettings(settings, page.url);
    this.client = new IcmClient(this.settings, page.fetch);
    this.#page = page;
    this.catalog = new Catalog(this);
    this.wantedLocale = this.settings.locale ?? toIcmLocale(page.language);
  }

  /** The same shop as anonymous visitors see it. */
  get anonymous(): Shop {
    return this.#anonymous;
  }

  /** The same shop with a catalogue of its own, for a customer. Dropping it drops all that was loaded for them. */
  forViewer(findViewer: FindViewer): Shop {
    const shop = new Shop(this.settings, this.#page);
    shop.#anonymous = this.#anonymous;
    shop.#findViewer = findViewer;
    return shop;
  }

  /** Catalogue requests wait for this, so that a customer never sees an anonymous price first. */
  viewer(): Promise<Viewer | undefined> | undefined {
    if (this.#findViewer && (!this.#viewer || this.#viewer.error)) this.#viewer = track(this.#findViewer());
    return this.#viewer;
  }

  /** How this visitor sees prices. Known once any price is. */
  get taxMode(): TaxMode | undefined {
    const viewer = this.#viewer?.value;
    return this.configuration?.taxModes[!viewer ? 'anonymous' : viewer.isBusiness ? 'business' : 'private'];
  }

  /** Known once `configure()` has resolved. */
  get configuration(): Configuration | undefined {
    return this.#anonymous.#configuration?.value;
  }

  get isConfiguring(): boolean {
    return this.#anonymous.#configuration?.status === 'loading';
  }

  /** In ICM's form, such as `de_DE`. A best guess until the configuration is known. */
  get locale(): string {
    return this.configuration?.locale ?? this.wantedLocale ?? 'en_US';
  }

  /** The locale as a BCP 47 tag, for `Intl` and `lang`. */
  get language(): string {
    return (toIcmLocale(this.locale) ?? 'en').replace('_', '-');
  }

  /** The toggles that are on. With `extraConfiguration`, they are missing until `configure()` has ended. */
  get features(): string[] | undefined {
    const { features } = this.settings;
    if (!features.includes('extraConfiguration')) return features;
    const { value, error } = this.#anonymous.#configuration ?? {};
    return (value ?? error) && [...(value?.extra?.features ?? features), ...(value?.extra?.addedFeatures ?? [])];
  }

  /** Whether the toggle is known to be on. */
  hasFeature(name: string): boolean {
    return this.features?.includes(name) ?? false;
  }

  /** Reads `/configurations` once, and again only after a passing failure. */
  configure(): Tracked<Configuration> {
    if (this.#anonymous !== this) return this.#anonymous.configure();
    if (!this.#configuration || this.#configuration.error?.transient) {
      this.#configuration = this.ask('configuration', () => track(this.#readConfiguration()));
    }
    return this.#configuration;
  }

  /** Loads through the page's `AnswerSource`, if it has one. */
  ask<T>(key: string, load: () => Tracked<T>): Tracked<T> {
    return this.#page.answers?.answer(this, key, load) ?? load();
  }

  hasAnswer(key: string): boolean {
    return this.#page.answers?.has(this, key) ?? false;
  }

  /** For `readShopOptions`. */
  configurationAnswer(): Tracked<IcmAnswer<Envelope<WireConfiguration>>> {
    const request: IcmRequest = { path: ['configurations'], api: 'configuration' };
    const answers = (this.#configurations ??= this.#page.configurations ?? new Map<string, Tracked<unknown>>());
    const url = restUrl(this.settings, request);
    if (answers.get(url)?.error) answers.delete(url);
    return cached(answers, url, () => track(this.client.send(request))) as Tracked<never>;
  }

  async #readConfiguration(): Promise<Configuration> {
    const { currency, features } = this.settings;
    try {
      // As a part of the configuration, the features are known before anything that waits for that is shown.
      const extraCode = features.includes('extraConfiguration')
        ? import('./content/extra-configuration.js').catch(() => {})
        : undefined;
      const { body } = await this.configurationAnswer();
      const configuration = parseConfiguration(body.data!, { locale: this.wantedLocale, currency });
      if (extraCode)
        configuration.extra = await (await extraCode)?.readExtraConfiguration(this.client, configuration.locale);
      return configuration;
    } catch (cause) {
      // No status is passed on: callers would take it for that of their own request.
      const { code, message } = toIcmError(cause);
      throw new IcmError(code, message, { cause });
    }
  }
}
