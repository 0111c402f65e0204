import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WireMoney } from '../money.js';
import type { Product } from './types.js';

/** Answers by resource: `products/A-100` holds the file `products/A-100.json`. */
export type Recording = Map<string, unknown>;

interface RecordedProduct {
  sku?: string;
  productName?: string;
  shortDescription?: string;
  productMaster?: boolean;
  retailSet?: boolean;
  availability?: boolean;
  inStock?: boolean;
  salePrice?: WireMoney;
  listPrice?: WireMoney;
  minOrderQuantity?: number;
  maxOrderQuantity?: number;
  stepOrderQuantity?: number;
}

/** All files are read now, so no request ever names a path on disk. Links are not followed. */
export function readRecording(folder: string): Recording {
  const recording: Recording = new Map();
  const visit = (prefix: string): void => {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) visit(`${path}/`);
      else if (entry.isFile() && path.endsWith('.json'))
        recording.set(path.slice(0, -'.json'.length), readJson(join(folder, path)));
    }
  };
  try {
    visit('');
  } catch (cause) {
    throw new Error(`Cannot read the recorded answers in ${folder}: ${(cause as Error).message}`, { cause });
  }
  if (!recording.size) throw new Error(`${folder} holds no recorded answers. Add files such as products/A-100.json.`);
  return recording;
}

function readJson(path: string): unknown {
  const bytes = readFileSync(path);
  // Windows PowerShell saves a redirected answer as UTF-16.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (cause) {
    throw new Error(`${path} is not JSON in UTF-8 or UTF-16 (${(cause as Error).message}).`, { cause });
  }
}

/** Enough of each recorded product to put it in a basket. */
export function productsIn(recording: Recording): Product[] {
  return [...recording].flatMap(([resource, answer]): Product[] => {
    const wire = answer as RecordedProduct | null;
    if (!/^products\/[^/]+$/.test(resource) || !wire?.sku) return [];
    const price = [wire.salePrice, wire.listPrice].find((each) => each && each.currency !== 'N/A');
    return [
      {
        sku: wire.sku,
        type: wire.productMaster ? 'master' : wire.retailSet ? 'retailSet' : 'simple',
        name: wire.productName ?? wire.sku,
        summary: wire.shortDescription ?? '',
        price: price && { [price.currency]: Math.round(price.value * 100) },
        stock: wire.availability && wire.inStock !== false ? undefined : 0,
        min: wire.minOrderQuantity || undefined,
        max: wire.maxOrderQuantity || undefined,
        step: wire.stepOrderQuantity || undefined,
        parts: [],
      },
    ];
  });
}
