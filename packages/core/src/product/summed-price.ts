import type { Price } from '../catalog/price.js';
import type { Money } from '../money.js';
import { roundMoney } from '../round-money.js';
import type { LoadStatus } from '../util/tracked.js';
import type { ProductContext } from './product-context.js';

export interface SummedPrice {
  status: LoadStatus;
  /** Missing if any chosen child has no single price, or an invalid quantity. */
  price?: Price;
}

/** What the children cost in their chosen quantities, scale prices included. Loads their prices. */
export function summedPrice(parent: ProductContext): SummedPrice {
  const children = parent.chosenChildren;
  const lines = children.map((child) => (child.children.length ? summedPrice(child) : linePrice(child)));
  const pending = lines.find(({ status }) => status !== 'ready');
  if (pending) return { status: pending.status };

  const prices = lines.flatMap(({ price }) => price ?? []);
  const currency = prices[0]?.amount.currency ?? parent.shop.configuration?.currency;
  if (!currency || prices.length < lines.length || prices.some(({ amount }) => amount.currency !== currency)) {
    return { status: 'ready' };
  }
  const sum = (pick: (price: Price) => Money): Money =>
    roundMoney({ value: prices.reduce((total, price) => total + pick(price).value, 0), currency });
  const amount = sum((price) => price.amount);
  const list = sum((price) => price.list ?? price.amount);
  const taxMode = prices.every((price) => price.taxMode) ? prices[0]?.taxMode : undefined;
  return {
    status: 'ready',
    price: {
      amount,
      list: list.value > amount.value ? list : undefined,
      isRange: false,
      tiers: [],
      per: 1,
      taxMode,
      mayBeLower: prices.some(({ mayBeLower }) => mayBeLower),
    },
  };
}

/** What one product costs in its chosen quantity, scale prices included. */
export function linePrice(child: ProductContext): SummedPrice {
  const { status, value: price } = child.load('price');
  // Until the product is known, so is not the quantity that it starts with.
  const productStatus = child.load('product').status;
  if (status !== 'ready' || productStatus !== 'ready') return { status: status === 'ready' ? productStatus : status };
  if (!price || price.isRange || child.quantityError) return { status };

  const { quantity } = child;
  const times = (unit: Money): Money => roundMoney({ ...unit, value: (unit.value * quantity) / price.per });
  const unit = price.tiers.findLast(({ minQuantity }) => minQuantity <= quantity)?.amount ?? price.amount;
  return {
    status,
    price: {
      ...price,
      amount: times(unit),
      list: price.list && times(price.list),
      mayBeLower: !price.taxMode && quantity > 1,
    },
  };
}
