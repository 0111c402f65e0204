import type { ProductContext } from '@icm-elements/core';

export const hasValidQuantity = (context: ProductContext): boolean => !context.quantityError && context.quantity > 0;
