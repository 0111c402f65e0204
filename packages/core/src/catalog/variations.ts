import type { IcmError } from '../errors.js';
import { toIcmUrl } from '../util/urls.js';
import { isTrue, toList, type WireList } from '../util/wire.js';
import { valueOf } from './attributes.js';
import { readAll } from './paging.js';
import { skuOfLink, type WireLink } from './product-link.js';
import type { ShopAccess } from './sources.js';
import type { WireValue, WireVariationAttribute, WireVariationAttributes } from './variation-wire.js';

export interface VariationValue {
  /** The same for values that match loosely, such as `1` and `"1"`. */
  key: string;
  label: string;
  /** With its `#`. */
  color?: string;
  imageUrl?: string;
}

export interface VariationAttribute {
  id: string;
  name: string;
  /** How ICM wants it offered. */
  control: 'select' | 'swatch' | 'labelled-swatch';
  values: VariationValue[];
}

export interface Variation {
  sku: string;
  /** Value keys by attribute id. */
  values: Map<string, string>;
}

/** A master's variations, and the attributes that tell them apart. */
export interface VariationFamily {
  masterSku: string;
  /** In the master's order. */
  attributes: VariationAttribute[];
  variations: Variation[];
  defaultSku?: string;
}

interface WireVariationLink extends WireLink {
  variableVariationAttributeValuesExtended?: WireList<WireVariationAttribute>;
  variableVariationAttributeValues?: WireList<WireVariationAttribute>;
}

export async function loadVariations(shop: ShopAccess, masterSku: string): Promise<VariationFamily> {
  const [master, elements] = await Promise.all([
    // The master only gives the order, so one that is offline is no loss.
    shop.catalog.product(masterSku).catch((error: IcmError) => (error.transient ? Promise.reject(error) : undefined)),
    readAll<WireVariationLink>((page) =>
      shop.catalog.read(['products', masterSku, 'variations'], { extended: 'true', ...page }),
    ),
  ]);
  return parseVariations(masterSku, master?.wireVariationAttributes ?? {}, elements, shop.settings.url);
}

export function parseVariations(
  masterSku: string,
  master: WireVariationAttributes,
  links: WireVariationLink[],
  icmUrl: string,
): VariationFamily {
  const attributes = new Map<string, VariationAttribute>();

  /** Adds what is new to `attributes`, and returns the values that the entries hold. */
  function gather(...shapes: (WireList<WireVariationAttribute> | undefined)[]): Map<string, string> {
    const held = new Map<string, string>();
    for (const entry of shapes.map(toList).find((list) => list.length) ?? []) {
      const id = entry.variationAttributeId;
      const attribute = attributes.get(id) ?? { id, name: entry.name || id, control: 'select', values: [] };
      attributes.set(id, attribute);
      if (/color|swatch/i.test(entry.attributeType ?? '')) {
        attribute.control = entry.attributeType!.startsWith('default') ? 'labelled-swatch' : 'swatch';
      }
      for (const value of toList(entry.values ?? entry).flatMap((wire) => parseValue(wire, icmUrl) ?? [])) {
        const known = attribute.values.find(({ key }) => key === value.key);
        if (known)
          Object.assign(known, { color: known.color ?? value.color, imageUrl: known.imageUrl ?? value.imageUrl });
        else attribute.values.push(value);
        held.set(id, value.key);
      }
    }
    return held;
  }

  gather(master.variationAttributeValuesExtended, master.variationAttributeValues);
  const variations = links.flatMap((link) => {
    const sku = skuOfLink(link);
    const values = gather(link.variableVariationAttributeValuesExtended, link.variableVariationAttributeValues);
    return sku ? [{ sku, values }] : [];
  });
  const defaultLink = links.find(({ attributes }) => isTrue(valueOf(attributes, 'defaultVariation')));
  return {
    masterSku,
    attributes: [...attributes.values()],
    variations,
    defaultSku: defaultLink && skuOfLink(defaultLink),
  };
}

function parseValue({ value: wire, metadata }: WireValue, icmUrl: string): VariationValue | undefined {
  if (wire == null) return undefined;
  const key = textOf(wire);
  const hex = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(metadata?.colorCode?.trim() ?? '')?.[1];
  return {
    key,
    label: (wire as { name?: string }).name || key,
    color: hex && `#${hex}`,
    imageUrl: metadata?.imagePath && toIcmUrl(metadata.imagePath, icmUrl),
  };
}

function textOf(value: NonNullable<WireValue['value']>): string {
  if (typeof value !== 'object') return String(value);
  return `${textOf(value.value ?? '')} ${'unit' in value ? (value.unit ?? '') : ''}`.trim();
}
