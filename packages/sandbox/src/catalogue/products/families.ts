import { type ColorName, COLORS } from '../../art/palette.js';
import type { Text } from '../../locales.js';
import { cost, dishwasherSafe, family, material, productsIn } from '../define.js';
import type { Axis, Product } from '../types.js';

export const COLOR_NAMES: Partial<Record<ColorName, Text>> = {
  sage: ['Sage', 'Salbei', 'Sauge'],
  clay: ['Clay', 'Ton', 'Argile'],
  ink: ['Ink', 'Tinte', 'Encre'],
  sky: ['Sky', 'Himmel', 'Ciel'],
  ochre: ['Ochre', 'Ocker', 'Ocre'],
  rose: ['Rose', 'Rosé', 'Rose'],
  plum: ['Plum', 'Pflaume', 'Prune'],
  fern: ['Fern', 'Farn', 'Fougère'],
  oat: ['Oat', 'Hafer', 'Avoine'],
};

const colorAxis = (type: Axis['type'], colors: ColorName[]): Axis => ({
  id: 'colour',
  name: ['Color', 'Farbe', 'Couleur'],
  type,
  values: colors.map((id) => ({
    id,
    name: COLOR_NAMES[id]!,
    ...(/swatch/i.test(type) ? { swatch: ['weave', id] } : { colorCode: COLORS[id].slice(1) }),
  })),
});

const SIZE: Text = ['Size', 'Größe', 'Taille'];
const APRON_COLORS: ColorName[] = ['sky', 'ochre', 'fern'];
const PRINT_COLORS = Object.keys(COLOR_NAMES) as ColorName[];
const PRINT_SIZES = [20, 30, 40, 50, 60, 70];

// prettier-ignore
const mugs = family(
  productsIn('home/table')('MUG', ['mug', 'sage'], undefined, ['Stoneware Mug', 'Steinzeugbecher', 'Mug en grès'],
    ['Thrown thick, so that it stays warm.', 'Dickwandig gedreht, bleibt lange warm.', 'Tourné épais pour rester chaud.'], {
      rating: [4.6, 87], defaultVariation: 'MUG-SAGE-S', attributes: [material('stoneware'), dishwasherSafe(true)],
      links: { accessory: ['BEANS-250', 'TEA-1', 'PLATE-1', 'BOWL-1'] },
      description: [
        'Each is dipped in glaze by hand, and left bare at the foot, so no two are quite alike.',
        'Jeder wird von Hand in die Glasur getaucht und bleibt am Fuß roh. Keiner gleicht dem anderen.',
        'Chacun est émaillé à la main et laissé brut au pied : il n’y en a pas deux pareils.',
      ],
      axes: [colorAxis('colorCode', ['sage', 'clay', 'ink']),
        { id: 'size', name: SIZE, type: 'default', values: [{ id: 'S', name: ['Small', 'Klein', 'Petit'] }, { id: 'L', name: ['Large', 'Groß', 'Grand'] }] }],
    }),
  [
    // As in ICM, each variation has its own reviews.
    { sku: 'MUG-SAGE-S', picks: [0, 0], price: cost(18, 17), rating: [4.6, 41] },
    { sku: 'MUG-SAGE-L', picks: [0, 1], price: cost(22, 20), rating: [4.5, 22] },
    { sku: 'MUG-CLAY-S', picks: [1, 0], price: cost(18, 17), art: ['mug', 'clay'], rating: [4.7, 14] },
    { sku: 'MUG-CLAY-L', picks: [1, 1], price: cost(22, 20), art: ['mug', 'clay'], stock: 0, rating: [4.5, 6] },
    { sku: 'MUG-INK-L', picks: [2, 1], price: cost(21, 19), art: ['mug', 'ink'], rating: [5, 4] },
  ],
);

// prettier-ignore
const aprons = family(
  productsIn('home/kitchen')('APRON', ['apron', 'sky'], undefined, ['Linen Apron', 'Leinenschürze', 'Tablier en lin'],
    ['Long ties and a deep pocket.', 'Lange Bänder und eine tiefe Tasche.', 'De longs liens et une poche profonde.'],
    { attributes: [material('linen')], axes: [colorAxis('defaultAndSwatchImage', APRON_COLORS)] }),
  APRON_COLORS.map((color, index) => ({ sku: `APRON-${color.toUpperCase()}`, picks: [index], price: cost(48, 45), art: ['apron', color] })),
);

// More variations than ICM sends at once, with numbers for values.
// prettier-ignore
const prints = family(
  productsIn('home/living')('PRINT', ['print', 'clay'], undefined, ['Hills Print', 'Kunstdruck „Hügel“', 'Affiche « Collines »'],
    ['Screen-printed and framed in oak.', 'Siebdruck im Eichenrahmen.', 'Sérigraphie encadrée de chêne.'], {
      defaultVariation: 'PRINT-CLAY-40',
      axes: [colorAxis('colorCode', PRINT_COLORS), { id: 'width', name: SIZE, type: 'default', values: PRINT_SIZES.map((id) => ({ id, name: `${id} cm` })) }],
    }),
  PRINT_COLORS.flatMap((color, colorIndex) =>
    PRINT_SIZES.map((size, sizeIndex) => ({ sku: `PRINT-${color.toUpperCase()}-${size}`, picks: [colorIndex, sizeIndex], price: cost(size + 15, size + 12), art: ['print', color] as const }))),
);

export const FAMILIES: Product[] = [...mugs, ...aprons, ...prints];
