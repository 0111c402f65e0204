import type { Text } from '../locales.js';
import type { Product } from './types.js';

export interface Review {
  id: string;
  stars: number;
  author: [firstName: string, lastName: string];
  showsAuthor: boolean;
  title: Text;
  content: Text;
  /** In milliseconds. */
  date: number;
}

export interface WrittenReview extends Review {
  sku: string;
  login: string;
  status: 'NEW' | 'APPROVED' | 'REJECTED';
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

// prettier-ignore
const CONTENTS: Text[] = [
  ['In use every morning since it came, and it still looks new.', 'Seit der Lieferung jeden Morgen im Einsatz und noch wie neu.', 'Il sert chaque matin depuis son arrivée et semble toujours neuf.'],
  ['Bought as a present, then ordered a second one for myself. It came well packed, without any plastic.', 'Als Geschenk gekauft und dann noch einmal für mich bestellt. Gut verpackt, ganz ohne Plastik.', 'Acheté pour offrir, puis commandé de nouveau pour moi. Bien emballé, sans aucun plastique.'],
  ['A little smaller than I had pictured, but carefully made.', 'Etwas kleiner als gedacht, aber sorgfältig gemacht.', 'Un peu plus petit que prévu, mais fait avec soin.'],
  ['Just as described. Delivery took two days.', 'Genau wie beschrieben. Die Lieferung dauerte zwei Tage.', 'Conforme à la description. Livré en deux jours.'],
  ['Not the cheapest, and worth the difference. Our guests keep asking where it is from.', 'Nicht billig, aber den Aufpreis wert. Unsere Gäste fragen ständig, woher wir das haben.', 'Pas le moins cher, mais la différence se justifie. Nos invités demandent tous d’où il vient.'],
  ['Does what it should, with no fuss.', 'Tut ohne Umstände, was es soll.', 'Fait ce qu’on lui demande, sans histoires.'],
];

function starsFor(average: number, count: number): number[] {
  const stars = Array.from(
    { length: count },
    (_, index) => Math.round(average * (index + 1)) - Math.round(average * index),
  );
  // Some pass a star on to another, so that opinions differ and the sum stays.
  for (let index = 1; index + 1 < count; index += 3) {
    if (stars[index] === 5 || stars[index + 1] === 1) continue;
    stars[index]! += 1;
    stars[index + 1]! -= 1;
  }
  return stars;
}

/** As many as the product's rating counts, with stars that make up its average. The latest comes first. */
export function reviewsOf({ rating: [average, count] = [0, 0] }: Product): Review[] {
  return starsFor(average, count).map((stars, index) => {
    const author = AUTHORS[index % AUTHORS.length]!;
    return {
      id: `r${index + 1}`,
      stars,
      author,
      showsAuthor: index % 4 !== 2,
      title: TITLES[stars - 1]!,
      content: CONTENTS[index % CONTENTS.length]!,
      date: Date.UTC(2026, 0, -index),
    };
  });
}
