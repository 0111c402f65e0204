import { type Shop, toIcmError } from '@icm-elements/core';

const SKU_ATTRIBUTE = /\bsku="([^"]+)"/g;

interface SearchAnswer {
  elements?: { attributes?: { name: string; value: unknown }[] }[];
}

export const skusIn = (page: string): string[] => [
  ...new Set([...page.matchAll(SKU_ATTRIBUTE)].map(([, sku]) => sku!)),
];

/** Puts other products in the article's places, repeating them if they are fewer. */
export function replaceSkus(page: string, skus: string[], escape: (text: string) => string): string {
  if (!skus.length) return page;
  const originals = skusIn(page);
  return page.replace(
    SKU_ATTRIBUTE,
    (_, sku: string) => `sku="${escape(skus[originals.indexOf(sku) % skus.length]!)}"`,
  );
}

/** A real shop does not sell the article's products, so its search supplies others. Empty if none are needed. */
export async function findStandIns(shop: Shop, originals: string[]): Promise<string[]> {
  try {
    await shop.catalog.product(originals[0]!);
    return [];
  } catch (error) {
    if (toIcmError(error).code !== 'unknown-sku') throw error;
  }
  const query = { searchTerm: '*', amount: String(originals.length), attrs: 'sku' };
  const { body } = await shop.client.send<SearchAnswer>({ path: ['products'], query });
  const skus = (body.elements ?? []).flatMap(({ attributes = [] }) =>
    attributes.filter(({ name }) => name === 'sku').map(({ value }) => String(value)),
  );
  if (!skus.length) throw new Error('The shop’s search returned no products.');
  return skus;
}
