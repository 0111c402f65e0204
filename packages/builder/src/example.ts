import { categoryMenu, listProducts, type Shop } from '@icm-elements/core';
import type { Choices, LayoutName } from './layouts.js';

/** What the preview shows until the author has chosen something. */
export interface Example {
  skus: string[];
  category: string;
}

const PRODUCTS = 4;
const ONE_AT_A_TIME: LayoutName[] = ['price', 'button', 'detail'];

/** The shop's first products and category, as far as it has any. */
export async function loadExample(shop: Shop): Promise<Example> {
  const [list, menu] = await Promise.all([
    listProducts(shop, { search: '*', offset: 0, amount: PRODUCTS }).catch(() => undefined),
    categoryMenu(shop, { levels: 1 }).catch(() => undefined),
  ]);
  return { skus: list?.skus ?? [], category: menu?.[0]?.path ?? '' };
}

export const withExample = (layout: LayoutName, choices: Choices, { skus, category }: Example): Choices => ({
  ...choices,
  category,
  skus: ONE_AT_A_TIME.includes(layout) ? skus.slice(0, 1) : skus,
});
