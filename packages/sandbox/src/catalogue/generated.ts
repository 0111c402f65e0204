import { type ColorName, COLORS } from '../art/palette.js';
import type { Art } from '../art/render.js';
import type { Product } from './types.js';

const SHAPES: Art[0][] = ['mug', 'bowl', 'vase', 'jug', 'tin', 'teapot', 'bag'];
const COLOR_NAMES = Object.keys(COLORS) as ColorName[];

/** `GEN-n` costs n + 10.99 dollars, so a price on the wrong tile shows at once. */
export function generateProducts(count: number): Product[] {
  return Array.from({ length: count }, (_, index) => {
    const number = index + 1;
    return {
      sku: `GEN-${number}`,
      type: 'simple',
      name: [`Product ${number}`, `Produkt ${number}`, `Produit ${number}`],
      summary: ['A generated product.', 'Ein erzeugtes Produkt.', 'Un produit généré.'],
      category: 'generated',
      art: [SHAPES[index % SHAPES.length]!, COLOR_NAMES[index % COLOR_NAMES.length]!],
      price: { USD: number * 100 + 1099, EUR: number * 100 + 949 },
    };
  });
}
