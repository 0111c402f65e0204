import { Catalog } from './catalog/catalog.js';
import { type Configuration, parseConfiguration, type WireConfiguration } from './configuration.js';
import { IcmError, toIcmError } from './errors.js';
import { IcmClient } from './http/client.js';
import type { Envelope } from './http/feedback.js';
import { parseSettings, type Settings, type SettingsInput, toIcmLocale } from './settings.js';
import { track, type Tracked } from './util/tracked.js';

/** What the surrounding page contributes. */
export interface PageInfo {
  /** The page's `lang`: the locale to use when no setting names one. */
  language?: string;
  /** What relative URLs in the settings are resolved against. */
  url?: string;
}

/** One ICM channel in one locale and currency. Creating it sends nothing. */
export class Shop {
  readonly settings: Settings;
  readonly client: IcmClient;
  readonly catalog: Catalog;
  readonly #wantedLocale?: string;
  #configuration?: Tracked<Configuration>;

  /** @throws {IcmError} `missing-setting` or `invalid-setting`. */
  constructor(settings: SettingsInput, page: PageInfo = {}) {
    this.settings = parseSettings(settings, page.url);
    this.client = new IcmClient(this.settings);
    this.catalog = new Catalog(this);
    this.#wantedLocale = this.settings.locale ?? toIcmLocale(page.language);
  }

  /** Known once `configure()` has resolved. */
  get configuration(): Configuration | undefined {
    return this.#configuration?.value;
  }

  get isConfiguring(): boolean {
    return this.#configuration?.status === 'loading';
  }

  /** In ICM's form, such as `de_DE`. A best guess until the configuration is known. */
  get locale(): string {
    return this.configuration?.locale ?? this.#wantedLocale ?? 'en_US';
  }

  /** The locale as a BCP 47 tag, for `Intl` and `lang`. */
  get language(): string {
    return (toIcmLocale(this.locale) ?? 'en').replace('_', '-');
  }

  /** Reads `/configurations` once, and again only after a passing failure. */
  configure(): Tracked<Configuration> {
    if (!this.#configuration || this.#configuration.error?.transient) {
      this.#configuration = track(this.#readConfiguration());
    }
    return this.#configuration;
  }

  async #readConfiguration(): Promise<Configuration> {
    const { url, channel, application, serverGroup, currency } = this.settings;
    try {
      const { body } = await this.client.send<Envelope<WireConfiguration>>({
        path: ['configurations'],
        api: 'configuration',
      });
      return parseConfiguration(body.data!, { locale: this.#wantedLocale, currency });
    } catch (cause) {
      // No status is passed on: callers would take it for that of their own request.
      const { transient, code, message, status } = toIcmError(cause);
      if (transient) throw new IcmError(code, message, { cause });
      throw new IcmError(
        'unknown-shop',
        `${url} serves no shop at ${serverGroup}/${channel}/${application} (status ${status}). ` +
          'Check the url, channel and application settings.',
        { cause },
      );
    }
  }
}
