import type { Shop } from '../shop.js';
import { track, type Tracked } from '../util/tracked.js';
import { toList, toNumber, type WireList } from '../util/wire.js';

export interface Position {
  latitude: number;
  longitude: number;
}

export interface Store {
  id: string;
  name: string;
  /** The street, and what follows it. */
  lines: string[];
  postalCode?: string;
  city?: string;
  /** ICM's code. */
  country?: string;
  countryName?: string;
  email?: string;
  phone?: string;
  position?: Position;
}

export interface StoreQuery {
  /** A postal code, a city or a store's name. */
  text?: string;
  country?: string;
}

type WireStore = Partial<Record<string, string | null>>;

const EARTH_RADIUS_KM = 6371;

function parsePosition(wire: WireStore): Position | undefined {
  const [latitude = NaN, longitude = NaN] = [wire.latitude, wire.longitude].map(toNumber);
  // Two zeros are a field that nobody has filled in, and no shop in the ocean.
  const isPlace = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude || longitude);
  return isPlace ? { latitude, longitude } : undefined;
}

const parseStore = (wire: WireStore): Store => ({
  id: wire.uuid ?? [wire.name, wire.address, wire.city].join(),
  name: wire.name || wire.city || '',
  lines: [wire.address, wire.address2, wire.address3].flatMap((line) => line || []),
  postalCode: wire.postalCode || undefined,
  city: wire.city || undefined,
  country: wire.countryCode?.toUpperCase() || undefined,
  countryName: wire.country || undefined,
  email: wire.email || undefined,
  phone: wire.phoneBusiness || wire.phoneBusinessDirect || undefined,
  position: parsePosition(wire),
});

function readStores({ anonymous }: Shop, query: Record<string, string>): Tracked<Store[]> {
  return anonymous.catalog.cached(`stores ${JSON.stringify(query)}`, async () => {
    const { locale, currency } = await anonymous.configure();
    // As text, since ICM answers 204 where it finds none.
    const request = { path: ['stores'], query, locale, currency, ignoresAnswer: true };
    const { body } = await anonymous.client.send<string>(request);
    return toList((JSON.parse(body || '{}') as { elements?: WireList<WireStore> }).elements).map(parseStore);
  });
}

/** What ICM lists without a search. Its key in a page's state has no subject, so that earlier releases pass over it. */
export const listStores = (shop: Shop): Tracked<Store[]> => shop.ask('stores', () => readStores(shop, {}));

const wordsIn = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function matches({ name, postalCode, city }: Store, text: string): boolean {
  const [own, wanted] = [wordsIn([name, postalCode, city].join(' ')), wordsIn(text)];
  return wanted.length > 0 && wanted.every((word) => own.some((each) => each.startsWith(word)));
}

/**
 * ICM has a parameter for each thing that the text may be, so it is asked for each. Whether it wants an exact match is
 * not known, so the listed stores whose words begin with the text count too.
 */
export function searchStores(shop: Shop, { text = '', country }: StoreQuery): Tracked<Store[]> {
  const parameters = [/\d/.test(text) && 'postalCode', ...(/\p{L}/u.test(text) ? ['city', 'storeName'] : [])];
  const queries: Record<string, string>[] = text
    ? parameters.flatMap((name) => (name ? [{ [name]: text }] : []))
    : [{}];
  const asked = queries.map((query) => readStores(shop, { ...(country && { countryCode: country }), ...query }));
  const listed = listStores(shop).then(
    (all) => all.filter((store) => matches(store, text) && (!country || store.country === country)),
    () => [],
  );
  return track(
    Promise.all([...asked, listed]).then((lists) => [...new Map(lists.flat().map((each) => [each.id, each])).values()]),
  );
}

/** As the crow flies. */
export function kilometresBetween(from: Position, to: Position): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const narrowing = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
  const share = haversine(to.latitude - from.latitude) + narrowing * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(share)));
}
