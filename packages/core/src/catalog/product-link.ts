import { toList, type WireList } from '../util/wire.js';

export interface WireLink {
  uri?: string;
  attributes?: WireList<{ name?: string; value?: unknown }>;
}

/** Links often have no SKU field, only a URI such as `Site/-/products;spgid=x/A%2FB?a=b`. */
export function skuOfLink({ uri = '', attributes }: WireLink): string | undefined {
  const named = toList(attributes).find(({ name }) => name === 'sku')?.value;
  if (typeof named === 'string') return named;
  const encoded = /^[^?]*\/products(?:;[^/?]*)?\/([^?]+)/.exec(uri)?.[1];
  try {
    return encoded && decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}
