import type { Text } from '../locales.js';
import type { Product } from './types.js';

export interface Review {
  id: string;
  stars: number;
  author: [firstName: string, lastName: string];
  title: Text;
  /** In milliseconds. */
  date: number;
}

const AUTHORS: Review['author'][] = [
  ['Ada', 'Reed'],
  ['Ben', 'Moss'],
  ['Cleo', 'Hart'],
  ['Dev', 'Rao'],
  ['Edda', 'Lind'],
];
/** From one star to five. */
const TITLES: Text[] = [
  ['Poor', 'Schlecht', 'Mauvais'],
  ['Not for me', 'Nichts für mich', 'Pas pour moi'],
  ['All right', 'In Ordnung', 'Correct'],
  ['Good', 'Gut', 'Bien'],
  ['Excellent', 'Ausgezeichnet', 'Excellent'],
];

/** As many as the product's rating counts, with stars that make up its average. The latest comes first. */
export function reviewsOf({ rating: [average, count] = [0, 0] }: Product): Review[] {
  return Array.from({ length: count }, (_, index) => {
    const stars = Math.round(average * (index + 1)) - Math.round(average * index);
    const author = AUTHORS[index % AUTHORS.length]!;
    return { id: `r${index + 1}`, stars, author, title: TITLES[stars - 1]!, date: Date.UTC(2026, 0, -index) };
  });
}
