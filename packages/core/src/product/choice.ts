import type { CustomFields } from '../basket/custom-fields.js';
import type { ProductContext } from './product-context.js';

/** What a context stood for at one moment: its chosen children, or else a copy of itself if it has a product. */
export interface Choice {
  customFields: CustomFields;
  children?: Choice[];
  product?: ProductContext;
}

/** The shopper means what is chosen at the click, whatever changes while the details load. This starts them loading. */
export function choiceIn(context: ProductContext): Choice {
  const { customFields } = context;
  if (context.children.length) return { customFields, children: context.chosenChildren.map(choiceIn) };
  if (!context.sku) return { customFields };
  if (context.errors.length) context.retry();
  const product = context.snapshot();
  void context.load('details');
  return { customFields, product };
}
