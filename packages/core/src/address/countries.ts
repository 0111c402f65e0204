import type { IcmError } from '../errors.js';
import type { Envelope } from '../http/feedback.js';
import type { Shop } from '../shop.js';
import type { Tracked } from '../util/tracked.js';
import { toList, type WireList } from '../util/wire.js';

/** A country or a region. */
export interface Place {
  code: string;
  name: string;
}

async function readPlaces(shop: Shop, path: string[]): Promise<Place[]> {
  const { locale } = await shop.configure();
  const { body } = await shop.client.send<Envelope<WireList<{ id: string; name?: string }>>>({
    path,
    api: 'country',
    locale,
  });
  return toList(body.data)
    .map(({ id, name }) => ({ code: id, name: name || id }))
    .sort((a, b) => a.name.localeCompare(b.name, shop.language));
}

/** Those that the shop ships to, by name. */
export const listCountries = ({ anonymous }: Shop): Tracked<Place[]> =>
  anonymous.catalog.cached('countries', () => readPlaces(anonymous, ['countries']));

export const listRegions = ({ anonymous }: Shop, country: string): Tracked<Place[]> =>
  anonymous.catalog.cached(`regions ${country}`, () =>
    readPlaces(anonymous, ['countries', country, 'main-divisions']).catch((error: IcmError) =>
      error.status === 404 ? [] : Promise.reject(error),
    ),
  );
