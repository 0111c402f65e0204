import type { ProductView } from './product-view.js';

/** Whether the product can go into a basket, or why not. */
export type Orderability = 'loading' | 'orderable' | 'sold-out' | 'needs-choice' | 'no-price' | 'failed';

/** A parent takes the first of these that any child has. */
const OBSTACLES: Orderability[] = ['failed', 'sold-out', 'no-price', 'needs-choice', 'loading'];

/** Loads price and stock. The product itself is loaded only where those cannot decide. */
export function orderabilityOf(context: ProductView): Orderability {
  if (context.children.length) {
    const states = context.chosenChildren.map(orderabilityOf);
    return OBSTACLES.find((obstacle) => states.includes(obstacle)) ?? 'orderable';
  }
  if (!context.sku) return 'failed';

  const price = context.load('price');
  const stock = context.load('stock');
  if (price.status === 'loading') return 'loading';
  if (price.error) return 'failed';
  const product = price.value && !price.value.isRange ? context.peek('product') : context.load('product');
  if (product?.error && !product.error.transient) return 'failed';
  const type = product?.value?.type;
  if (type === 'master') return 'needs-choice';
  if (price.value?.isRange && !type) return product?.error ? 'failed' : 'loading';
  // Where the stock is unknown, ICM has the last word when the item is added.
  if (stock.value?.inStock === false) return 'sold-out';
  if (price.value || type === 'retailSet') return 'orderable';
  return product?.status === 'loading' ? 'loading' : 'no-price';
}
