import type { Text } from '../locales.js';
import type { Product } from './types.js';

/** Names by path. */
export const CATEGORIES = new Map<string, Text>([
  ['coffee', ['Coffee', 'Kaffee', 'Café']],
  ['coffee/brewing', ['Brewing', 'Zubereitung', 'Préparation']],
  ['coffee/pantry', ['Pantry', 'Vorrat', 'Épicerie']],
  ['home', ['Home', 'Zuhause', 'Maison']],
  ['home/table', ['Table', 'Tisch', 'Table']],
  ['home/kitchen', ['Kitchen', 'Küche', 'Cuisine']],
  ['home/living', ['Living', 'Wohnen', 'Déco']],
  ['oddities', ['Oddities', 'Sonderfälle', 'Cas particuliers']],
  ['generated', ['Generated', 'Erzeugt', 'Générés']],
]);

/** Those that exist for tests stay out of menus. */
export const isInMenu = (path: string): boolean => !['oddities', 'generated'].includes(path);

/** Who owns the catalogue, in references such as `table@Demo`. */
export const DOMAIN = 'Demo';

export const categoryRefOf = (path: string): string => `${path.split('/').at(-1)!}@${DOMAIN}`;

/** The path of a category that is named by its path or by its reference. */
export const findCategory = (key: string): string | undefined =>
  [...CATEGORIES.keys()].find((path) => path === key || categoryRefOf(path) === key);

export const isWithin = ({ category }: Product, path: string): boolean => `${category}/`.startsWith(`${path}/`);
