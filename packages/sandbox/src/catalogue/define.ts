import type { Art } from '../art/render.js';
import { inLocale, mapText, type Text } from '../locales.js';
import type { Amounts, Attribute, AxisValue, Product } from './types.js';

export const cost = (dollars: number, euros: number): Required<Amounts> => ({
  USD: Math.round(dollars * 100),
  EUR: Math.round(euros * 100),
});

export const MATERIALS = {
  steel: ['Stainless steel', 'Edelstahl', 'Acier inoxydable'],
  stoneware: ['Stoneware', 'Steinzeug', 'Grès'],
  glass: ['Borosilicate glass', 'Borosilikatglas', 'Verre borosilicate'],
  wood: ['Oiled oak', 'Geölte Eiche', 'Chêne huilé'],
  linen: ['Washed linen', 'Gewaschenes Leinen', 'Lin lavé'],
  iron: ['Enamelled cast iron', 'Emailliertes Gusseisen', 'Fonte émaillée'],
} as const;

export const material = (name: keyof typeof MATERIALS): Attribute => ({
  name: ['Material', 'Material', 'Matière'],
  type: 'String',
  value: MATERIALS[name],
});

export const capacity = (value: number, unit = 'ml'): Attribute => ({
  name: ['Capacity', 'Füllmenge', 'Contenance'],
  type: 'ResourceAttribute',
  value: { type: 'Quantity', value, unit },
});

export const dishwasherSafe = (value: boolean): Attribute => ({
  name: ['Dishwasher safe', 'Spülmaschinenfest', 'Lave-vaisselle'],
  type: 'Boolean',
  value,
});

type Define = (
  sku: string,
  art: Art | undefined,
  price: Amounts | undefined,
  name: Text,
  summary: Text,
  more?: Partial<Product>,
) => Product;

/** Gives the function that defines the products of one category. */
export const productsIn =
  (category: string): Define =>
  (sku, art, price, name, summary, more) => ({
    sku,
    type: 'simple',
    manufacturer: 'Fernhollow',
    category,
    art,
    price,
    name,
    summary,
    ...more,
  });

/** A master, then its variations. Each row picks a value on each axis by its index. */
export function family(master: Product, rows: (Partial<Product> & { sku: string; picks: number[] })[]): Product[] {
  const { axes, defaultVariation, ...shared } = master;
  const variations = rows.map(({ picks, ...own }): Product => {
    const values: AxisValue[] = picks.map((pick, axis) => axes![axis]!.values[pick]!);
    const name = mapText((locale) => [master, ...values].map((each) => inLocale(each.name, locale)).join(', '));
    return { ...shared, type: 'variation', master: master.sku, name, values, ...own };
  });
  return [{ ...master, type: 'master', defaultVariation }, ...variations];
}
