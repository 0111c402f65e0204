import { isDeepStrictEqual } from 'node:util';
import type { Product } from '../catalogue/types.js';
import { findWarranty, type Warranty } from '../catalogue/warranties.js';
import type { Switches } from '../switches.js';
import { type Basket, type Line, newId } from './baskets.js';
import type { Fields } from './custom-fields.js';
import type { Reason } from './feedback.js';

export const MAX_LINES = 50;
export const maxQuantity = ({ groupedNumbers }: Switches): number => (groupedNumbers ? 1000 : 100);

/** Why a line got another quantity than was asked for. */
export interface Adjustment {
  limit: 'Minimum' | 'Maximum' | 'Stock';
  requested: number;
  granted: number;
}

export interface Item {
  product?: Product;
  quantity: unknown;
  fields: Fields;
  warranty?: Warranty;
  shippingMethod?: string;
}

export interface Accepted {
  line: Line;
  isMerged?: boolean;
  adjustment?: Adjustment;
}

export type Verdict = Accepted | { line?: undefined; refusal: Reason };

/** Quantities are reckoned in thousandths, so that steps such as 0.25 are exact. */
const thousandths = (quantity: number): number => Math.round(quantity * 1000);

/** The nearest quantity that the product's rules and stock allow on a line, and the limit if it is not the wanted one. */
function allowedQuantity(
  { lines }: Basket,
  product: Product,
  wanted: number,
  switches: Switches,
  line?: Line,
): { allowed: number; limit?: Adjustment['limit'] } {
  const { min = 1, max = maxQuantity(switches), step = 1, stock = Infinity } = product;
  const onOtherLines = lines
    .filter((each) => each.product.sku === product.sku && each !== line)
    .reduce((sum, each) => sum + each.quantity, 0);
  const inSteps = (quantity: number): number => thousandths(quantity) / thousandths(step);
  const steps = Math.min(
    Math.ceil(inSteps(Math.max(wanted, min))),
    Math.floor(inSteps(Math.min(max, stock - onOtherLines))),
  );
  const allowed = (steps * thousandths(step)) / 1000;
  if (thousandths(allowed) === thousandths(wanted)) return { allowed };
  return { allowed, limit: allowed > wanted ? 'Minimum' : stock - onOtherLines < max ? 'Stock' : 'Maximum' };
}

const isQuantity = (value: unknown): value is number => typeof value === 'number' && value > 0;

export function addItem(
  basket: Basket,
  { product, quantity, fields, warranty, shippingMethod }: Item,
  switches: Switches,
): Verdict {
  if (!product) return { refusal: 'unknownProduct' };
  if (product.type === 'master') return { refusal: 'isMaster' };
  if (product.type === 'retailSet') return { refusal: 'isRetailSet' };
  if (product.price?.[basket.currency] === undefined) return { refusal: 'noPrice' };
  if (product.stock === 0) return { refusal: 'outOfStock' };
  if (!isQuantity(quantity)) return { refusal: 'badQuantity' };

  const existing =
    switches.addBehaviour === 'new-line'
      ? undefined
      : basket.lines.find(
          (line) =>
            line.product.sku === product.sku &&
            !line.isGift &&
            !line.quote &&
            line.warranty === warranty &&
            isDeepStrictEqual(line.fields, fields),
        );
  if (existing && switches.addBehaviour === 'refuse') return { refusal: 'alreadyThere' };
  if (!existing && basket.lines.length >= MAX_LINES) return { refusal: 'tooManyLines' };
  const before = existing?.quantity ?? 0;
  const { allowed, limit } = allowedQuantity(basket, product, before + quantity, switches, existing);
  if (allowed <= before) return { refusal: 'maximumReached' };

  const line: Line = existing ?? { id: newId(), product, quantity: 0, fields: new Map(fields), warranty };
  if (!existing) basket.lines.push(line);
  line.quantity = allowed;
  line.shippingMethod = shippingMethod ?? line.shippingMethod;
  const granted = thousandths(allowed - before) / 1000;
  return { line, isMerged: Boolean(existing), adjustment: limit && { limit, requested: quantity, granted } };
}

export function changeQuantity(basket: Basket, line: Line, quantity: unknown, switches: Switches): Verdict {
  if (!isQuantity(quantity)) return { refusal: 'badQuantity' };
  const { allowed, limit } = allowedQuantity(basket, line.product, quantity, switches, line);
  // With nothing left to grant, the change is not made.
  if (allowed > 0) line.quantity = allowed;
  return { line, adjustment: limit && { limit, requested: quantity, granted: line.quantity } };
}

export function swapVariation(line: Line, product: Product | undefined): Verdict {
  if (!product?.master || product.master !== line.product.master) return { refusal: 'unknownProduct' };
  if (product.stock === 0) return { refusal: 'outOfStock' };
  line.product = product;
  line.warranty = findWarranty(product, line.warranty?.sku);
  return { line };
}
