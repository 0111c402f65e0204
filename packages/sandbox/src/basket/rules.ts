import { isDeepStrictEqual } from 'node:util';
import type { Product } from '../catalogue/types.js';
import type { Switches } from '../switches.js';
import { type Basket, type Line, newId } from './baskets.js';
import type { Fields } from './custom-fields.js';
import type { Reason } from './feedback.js';

export const MAX_QUANTITY = 100;
export const MAX_LINES = 50;

export type Verdict = { line: Line; note?: Reason } | { line?: undefined; refusal: Reason };

/** Quantities are reckoned in thousandths, so that steps such as 0.25 are exact. */
const thousandths = (quantity: number): number => Math.round(quantity * 1000);

/** The nearest quantity that the product's rules and stock allow on a line. */
function allowedQuantity({ lines }: Basket, product: Product, wanted: number, line?: Line): number {
  const { min = 1, max = MAX_QUANTITY, step = 1, stock = Infinity } = product;
  const onOtherLines = lines
    .filter((each) => each.product.sku === product.sku && each !== line)
    .reduce((sum, each) => sum + each.quantity, 0);
  const inSteps = (quantity: number): number => thousandths(quantity) / thousandths(step);
  const steps = Math.min(
    Math.ceil(inSteps(Math.max(wanted, min))),
    Math.floor(inSteps(Math.min(max, stock - onOtherLines))),
  );
  return (steps * thousandths(step)) / 1000;
}

const isQuantity = (value: unknown): value is number => typeof value === 'number' && value > 0;

export function addItem(
  basket: Basket,
  product: Product | undefined,
  quantity: unknown,
  behaviour: Switches['addBehaviour'],
  fields: Fields,
): Verdict {
  if (!product) return { refusal: 'unknownProduct' };
  if (product.type === 'master' || product.type === 'retailSet') return { refusal: 'notOrderable' };
  if (product.price?.[basket.currency] === undefined) return { refusal: 'noPrice' };
  if (product.stock === 0) return { refusal: 'outOfStock' };
  if (!isQuantity(quantity)) return { refusal: 'badQuantity' };

  const existing =
    behaviour === 'new-line'
      ? undefined
      : basket.lines.find(
          (line) => line.product.sku === product.sku && !line.isGift && isDeepStrictEqual(line.fields, fields),
        );
  if (existing && behaviour === 'refuse') return { refusal: 'alreadyThere' };
  if (!existing && basket.lines.length >= MAX_LINES) return { refusal: 'tooManyLines' };
  const before = existing?.quantity ?? 0;
  const allowed = allowedQuantity(basket, product, before + quantity, existing);
  if (allowed <= before) return { refusal: 'maximumReached' };

  const line = existing ?? { id: newId(), product, quantity: 0, fields: new Map(fields) };
  if (!existing) basket.lines.push(line);
  line.quantity = allowed;
  const isAdjusted = thousandths(allowed) !== thousandths(before + quantity);
  return { line, note: isAdjusted ? 'addedAdjusted' : existing && 'merged' };
}

export function changeQuantity(basket: Basket, line: Line, quantity: unknown): Verdict {
  if (!isQuantity(quantity)) return { refusal: 'badQuantity' };
  line.quantity = allowedQuantity(basket, line.product, quantity, line);
  return { line, note: line.quantity === quantity ? undefined : 'changedAdjusted' };
}

export function swapVariation(line: Line, product: Product | undefined): Verdict {
  if (!product?.master || product.master !== line.product.master) return { refusal: 'unknownProduct' };
  if (product.stock === 0) return { refusal: 'outOfStock' };
  line.product = product;
  return { line };
}
