import type { Currency } from '../money.js';
import type { Product } from './types.js';

export type Bound = '' | 'Min' | 'Max' | 'SummedUp';
export type PriceKind = 'Sale' | 'List';

export class Catalogue {
  readonly products: Product[];
  readonly #bySku: Map<string, Product>;

  constructor(products: Product[]) {
    this.products = products;
    this.#bySku = new Map(products.map((product) => [product.sku, product]));
  }

  find(sku: unknown): Product | undefined {
    return this.#bySku.get(sku as string);
  }

  variationsOf(masterSku: string): Product[] {
    return this.products.filter(({ master }) => master === masterSku);
  }

  /** Gross cents by the name's prefix: one amount for most products, the ends of a range for masters and sets. */
  amountsOf(product: Product, kind: PriceKind, currency: Currency): Partial<Record<Bound, number>> {
    const own = ({ price, listPrice }: Product): number | undefined =>
      (kind === 'List' ? (listPrice ?? price) : price)?.[currency];
    if (product.type !== 'master' && product.type !== 'retailSet')
      return own(product) === undefined ? {} : { '': own(product) };

    const members =
      product.type === 'master' ? this.variationsOf(product.sku) : product.parts!.map(({ sku }) => this.find(sku)!);
    const amounts = members.flatMap((member) => own(member) ?? []);
    if (!amounts.length) return {};
    const Min = Math.min(...amounts);
    if (product.type === 'retailSet') return { Min, SummedUp: amounts.reduce((a, b) => a + b) };
    // As in ICM, a master also has a single price: that of its default variation.
    return { '': own(this.find(product.defaultVariation) ?? members[0]!), Min, Max: Math.max(...amounts) };
  }
}

export function unitPriceAt({ price, tiers = [] }: Product, quantity: number, currency: Currency): number | undefined {
  return (tiers.findLast(({ from }) => from <= quantity)?.price ?? price)?.[currency];
}
