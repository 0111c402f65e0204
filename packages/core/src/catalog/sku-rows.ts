import type { IcmError } from '../errors.js';
import type { Envelope } from '../http/feedback.js';
import type { IcmRequest } from '../http/request.js';
import { toList } from '../util/wire.js';
import { guessMarket } from './guess-market.js';
import type { ShopAccess } from './sources.js';

/**
 * Reads a resource that takes many SKUs.
 *
 * Before the configuration is known, the request goes out beside it with only what the settings name, which saves
 * the first price a round trip. If the configuration then shows that guess to be wrong, the answer is dropped.
 */
export async function readSkuRows<Row>(
  shop: ShopAccess,
  request: IcmRequest,
  hasOtherCurrency?: (row: Row, currency: string) => boolean,
): Promise<Row[]> {
  const configuration = shop.configure();
  // An anonymous request leaves at once, before the script that asked has run to its end.
  const viewer = shop.viewer() && (await shop.viewer());
  const read = async (locale?: string, currency?: string): Promise<Row[]> => {
    const full = { ...request, locale, currency };
    if (!viewer) return toList((await shop.client.send<Envelope<Row[]>>(full)).body.data);
    const query = { ...request.query, ...(request.api === 'pricing' && { customerID: viewer.customerNo }) };
    return toList((await viewer.send<Envelope<Row[]>>({ ...full, query })).data);
  };

  const { locale: guessedLocale, currency: guessedCurrency } = guessMarket(shop.settings);
  const early = shop.configuration ? undefined : read(guessedLocale, guessedCurrency);
  early?.catch(() => {});

  const { locale, currency } = await configuration;
  if (early && (guessedLocale ?? locale) === locale && (guessedCurrency ?? currency) === currency) {
    try {
      const rows = await early;
      if (guessedCurrency || !currency || !rows.some((row) => hasOtherCurrency?.(row, currency))) return rows;
    } catch (error) {
      const mayHaveMissedParameters = (error as IcmError).status === 400 && !(guessedLocale && guessedCurrency);
      if (!mayHaveMissedParameters) throw error;
    }
  }
  return read(locale, currency);
}
