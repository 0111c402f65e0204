import type { Variation, VariationAttribute, VariationFamily, VariationValue } from '../catalog/variations.js';

export interface VariationOption extends VariationValue {
  isSelected: boolean;
  /** No variation has it together with the other current values. It can be chosen all the same. */
  isAlternative: boolean;
}

export interface VariationGroup extends Omit<VariationAttribute, 'values'> {
  options: VariationOption[];
}

const variationOf = ({ variations }: VariationFamily, sku: string | undefined): Variation | undefined =>
  variations.find((variation) => variation.sku === sku);

/** In how many attributes, apart from one, the two differ. */
function distance(from: Variation | undefined, to: Variation, ignoredId: string): number {
  return [...(from?.values ?? [])].filter(([id, key]) => id !== ignoredId && to.values.get(id) !== key).length;
}

/** The choices to offer while `sku` is current. For the master, nothing is selected. */
export function variationGroups(family: VariationFamily, sku: string): VariationGroup[] {
  const current = variationOf(family, sku);
  return family.attributes.map(({ values, ...attribute }) => {
    const { id } = attribute;
    const reachable = new Set(
      family.variations.filter((each) => !distance(current, each, id)).map((each) => each.values.get(id)),
    );
    const options = values.map((value) => ({
      ...value,
      isSelected: current?.values.get(id) === value.key,
      isAlternative: !reachable.has(value.key),
    }));
    return { ...attribute, options };
  });
}

/**
 * The variation with the given value that changes the fewest other attributes; on a tie, the first listed. From the
 * master, the default variation stands in as the current one. If no variation has the value, `sku` stays.
 */
export function nearestVariation(
  family: VariationFamily,
  sku: string,
  attributeId: string,
  value: string | number,
): string {
  const current = variationOf(family, sku) ?? variationOf(family, family.defaultSku);
  let nearest = { sku, distance: Infinity };
  for (const variation of family.variations) {
    if (variation.values.get(attributeId) !== String(value)) continue;
    const candidate = { sku: variation.sku, distance: distance(current, variation, attributeId) };
    if (candidate.distance < nearest.distance) nearest = candidate;
  }
  return nearest.sku;
}
