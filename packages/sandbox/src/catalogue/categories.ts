import type { Text } from '../locales.js';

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
