import { inLocale, type Text } from '../locales.js';
import { type Call, routes } from './call.js';
import { collection } from './replies.js';

const COUNTRIES = {
  US: ['United States', 'Vereinigte Staaten', 'États-Unis'],
  DE: ['Germany', 'Deutschland', 'Allemagne'],
  FR: ['France', 'Frankreich', 'France'],
} satisfies Record<string, Text>;

type Row = [
  name: string,
  address: string,
  postalCode: string,
  city: string,
  country: keyof typeof COUNTRIES,
  phone?: string,
  latitude?: string,
  longitude?: string,
];

// The streets are invented, and the phone numbers are from the ranges that are kept for fiction.
const STORES: Row[] = [
  ['Fernhollow Roastery', '12 Kiln Lane', '97209', 'Portland', 'US', '+1 503 555 0112', '45.5289', '-122.6844'],
  ['Fernhollow Riverside', '480 Ferry Walk', '97214', 'Portland', 'US', '+1 503 555 0148', '45.5142', '-122.6587'],
  ['Fernhollow Harbor', '7 Netmaker Row', '98101', 'Seattle', 'US', '+1 206 555 0107', '47.6101', '-122.3421'],
  [
    'Fernhollow Mission',
    '215 Tinsmith Street',
    '94110',
    'San Francisco',
    'US',
    '+1 415 555 0121',
    '37.7599',
    '-122.4148',
  ],
  ['Fernhollow Market Stall', '3 Orchard Yard', '97301', 'Salem', 'US'],
  ['Fernhollow Mitte', 'Töpferhof 4', '10115', 'Berlin', 'DE', '+49 30 23125 104', '52.5316', '13.3849'],
  ['Fernhollow Isar', 'Am Rösthaus 9', '80469', 'München', 'DE', '+49 89 99998 109', '48.1299', '11.5734'],
  ['Fernhollow Marais', '18 passage des Faïenciers', '75003', 'Paris', 'FR', '+33 1 99 00 01 18', '48.8625', '2.3622'],
];

const SEARCHED = { countryCode: 'countryCode', postalCode: 'postalCode', city: 'city', storeName: 'name' } as const;

function storesOf({ locale, switches }: Call): Partial<Record<string, string>>[] {
  return STORES.map(([name, address, postalCode, city, countryCode, phoneBusiness, latitude, longitude], index) => ({
    type: 'Store',
    uuid: `store-${index + 1}`,
    name,
    address,
    postalCode,
    city,
    country: inLocale(COUNTRIES[countryCode], locale),
    countryCode,
    email: `${name.split(' ')[1]!.toLowerCase()}@example.com`,
    phoneBusiness,
    ...(switches.storeCoordinates && { latitude, longitude }),
  }));
}

export const storeRoutes = routes().get('/stores', ({ env: call, req }) => {
  const { storeSearch, storesWithoutQuery, emptyStoresStatus } = call.switches;
  const wanted = Object.entries(SEARCHED).filter(([parameter]) => req.query(parameter));
  const fits = (value = '', text = ''): boolean =>
    storeSearch === 'exact' ? value === text : value.toLowerCase().includes(text.toLowerCase());
  const searched = wanted.length || storesWithoutQuery === 'all' ? storesOf(call) : [];
  const found = searched.filter((store) => wanted.every(([name, field]) => fits(store[field], req.query(name))));
  return found.length || emptyStoresStatus === 200
    ? Response.json(collection(found))
    : new Response(null, { status: 204 });
});
