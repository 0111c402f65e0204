import type { WireCustomFieldDefinition } from './basket/custom-fields.js';
import type { TaxMode } from './money.js';
import { toIcmLocale } from './settings.js';
import { isFalse, isTrue, toList, toPositive, type WireBoolean, type WireList, type WireNumber } from './util/wire.js';

/** What the toggle `extraConfiguration` takes from the configuration component in ICM's CMS. */
export interface ExtraConfiguration {
  /** In place of the `features` setting. */
  features?: string[];
  addedFeatures: string[];
  /** Names without their dashes, and values that nothing has checked. */
  cssProperties: [name: string, value: string][];
  /** Valid JSON. As text, it comes through a page's state unchanged. */
  json?: string;
  /** For the author: why some or all of it is missing. */
  fault?: string;
}

/** The shop's configuration, applied to what the page asked for. */
export interface Configuration {
  locale: string;
  currency?: string;
  locales: string[];
  currencies: string[];
  /** How each kind of visitor sees prices. */
  taxModes: Record<'anonymous' | 'private' | 'business', TaxMode>;
  /** The most that one basket line may hold. */
  maxQuantity: number;
  /** Whether a master's page moves on to its default variation. */
  opensDefaultVariation: boolean;
  /** Whether lists show a master in place of its variations. */
  listsMasters?: boolean;
  hasMultipleShipments?: boolean;
  extra?: ExtraConfiguration;
  /** For `customFieldDefinitions`, which alone reads it. */
  wireCustomFields?: WireList<WireCustomFieldDefinition>;
}

export interface WireConfiguration {
  general?: {
    defaultLocale?: string;
    locales?: WireList<string>;
    defaultCurrency?: string;
    currencies?: WireList<string>;
  };
  pricing?: {
    defaultCustomerTypeForPriceDisplay?: string;
    privateCustomerPriceDisplayType?: string;
    smbCustomerPriceDisplayType?: string;
  };
  basket?: { maxItemQuantity?: WireNumber };
  shipping?: { multipleShipmentsSupported?: WireBoolean };
  customFieldDefinitions?: WireList<WireCustomFieldDefinition>;
  preferences?: { ChannelPreferences?: { EnableAdvancedVariationHandling?: WireBoolean } };
}

export const DEFAULT_MAX_QUANTITY = 100;

export function parseConfiguration(
  { general, pricing, basket, shipping, preferences, customFieldDefinitions }: WireConfiguration,
  wanted: { locale?: string; currency?: string },
): Configuration {
  const locales = defaultFirst(general?.defaultLocale, general?.locales);
  const currencies = defaultFirst(general?.defaultCurrency, general?.currencies);
  const isBusiness = pricing?.defaultCustomerTypeForPriceDisplay?.toUpperCase() === 'SMB';
  const modeOf = (display: string): TaxMode => (display.toLowerCase() === 'net' ? 'net' : 'gross');
  const business = modeOf(pricing?.smbCustomerPriceDisplayType || 'net');
  const consumer = modeOf(pricing?.privateCustomerPriceDisplayType || 'gross');
  const advancedVariations = preferences?.ChannelPreferences?.EnableAdvancedVariationHandling;
  return {
    ...chooseMarket({ locales, currencies }, wanted),
    locales,
    currencies,
    taxModes: { anonymous: isBusiness ? business : consumer, private: consumer, business },
    wireCustomFields: customFieldDefinitions,
    maxQuantity: toCount(basket?.maxItemQuantity) ?? DEFAULT_MAX_QUANTITY,
    opensDefaultVariation: isFalse(advancedVariations),
    listsMasters: isTrue(advancedVariations),
    hasMultipleShipments: isTrue(shipping?.multipleShipmentsSupported),
  };
}

/** The wanted locale and currency where the shop offers them, else its defaults. */
export function chooseMarket(
  { locales, currencies }: Pick<Configuration, 'locales' | 'currencies'>,
  wanted: { locale?: string; currency?: string },
): Pick<Configuration, 'locale' | 'currency'> {
  const { locale: asked = '' } = wanted;
  const related = (parts: number): string[] => locales.filter((locale) => isSameLanguage(locale, asked, parts));
  return {
    locale:
      locales.find((locale) => locale === wanted.locale) ??
      related(2).find((locale) => languageOf(locale) === languageOf(asked)) ??
      related(2)[0] ??
      related(1)[0] ??
      locales[0] ??
      wanted.locale ??
      'en_US',
    currency: currencies.find((currency) => currency === wanted.currency) ?? currencies[0] ?? wanted.currency,
  };
}

/** With its likely script, and its code of today: `iw` is `he`, and both `no` and `nb` are Norwegian. */
const subtagsOf = (locale: string, parts: number): string =>
  new Intl.Locale((toIcmLocale(locale) ?? 'zxx').replace('_', '-').replace(/^n[bn]\b/, 'no'))
    .maximize()
    .baseName.split('-', parts)
    .join();

/** @param parts 2 asks for the same script too. */
export const isSameLanguage = (a: string, b: string, parts = 1): boolean => subtagsOf(a, parts) === subtagsOf(b, parts);

export const languageOf = (locale: string): string => locale.split(/[-_]/)[0]!;

/** The configuration prints whole numbers for its locale, such as "28,800" or "28.800". */
const toCount = (wire: WireNumber | undefined): number | undefined =>
  toPositive(String(wire).replace(/\D(?=\d{3}\b)/g, ''));

function defaultFirst(preferred: string | undefined, offered: WireList<string> | undefined): string[] {
  return [...new Set([...toList(preferred), ...toList(offered)])];
}
