import type { WireList } from '../util/wire.js';

export type WireBareValue = string | number | boolean | { value: string | number; unit?: string };

export interface WireValue {
  value?: WireBareValue | { name?: string; value: WireBareValue } | null;
  metadata?: { colorCode?: string; imagePath?: string };
}

/** Flat entries hold one bare value. Extended ones hold a named value, or on a master a list of them. */
export interface WireVariationAttribute extends WireValue {
  variationAttributeId: string;
  name?: string;
  attributeType?: string;
  values?: WireList<WireValue>;
}

export interface WireVariationAttributes {
  variationAttributeValuesExtended?: WireList<WireVariationAttribute>;
  variationAttributeValues?: WireList<WireVariationAttribute>;
}
