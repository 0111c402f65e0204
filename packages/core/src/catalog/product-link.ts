import type { WireList } from '../util/wire.js';
import { valueOf, type WireAttribute } from './attributes.js';

export interface WireLink {
  uri?: string;
  title?: string;
  itemId?: string;
  attributes?: WireList<WireAttribute>;
}

/** Links often have no SKU field, only a URI such as `Site/-/products;spgid=x/A%2FB?a=b`. */
export function skuOfLink({ uri = '', attributes }: WireLink): string | undefined {
  const named = valueOf(attributes, 'sku');
  if (typeof named === 'string') return named;
  const encoded = /^[^?]*\/products(?:;[^/?]*)?\/([^?]+)/.exec(uri)?.[1];
  if (!encoded) return undefined;
  const once = decoded(encoded);
  // Some versions encode it twice.
  return encodeURIComponent(decoded(once)) === once ? decoded(once) : once;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
