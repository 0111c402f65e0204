import { artPath } from '../art/render.js';
import type { Axis, AxisValue, Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import type { Call } from './call.js';

const isExtended = ({ switches }: Call, asked: boolean): boolean => asked && switches.generation === '12';

const head = ({ locale }: Call, axis: Axis): object => ({
  variationAttributeId: axis.id,
  name: inLocale(axis.name, locale),
});

const flat = (call: Call, axis: Axis, value: AxisValue): object => ({
  type: 'VariationAttribute',
  ...head(call, axis),
  value: inLocale(value.name, call.locale),
});

const named = ({ locale }: Call, { id, name, colorCode, swatch }: AxisValue): object => ({
  value: { name: inLocale(name, locale), value: id },
  metadata: colorCode ? { colorCode } : swatch && { imagePath: artPath(swatch, 'front', 'S') },
});

function valuesOf(call: Call, { master, values }: Product, extended: boolean): object[] {
  return call.catalogue.find(master)!.axes!.map((axis, index) => {
    const value = values![index]!;
    return extended
      ? { ...head(call, axis), attributeType: axis.type, ...named(call, value) }
      : flat(call, axis, value);
  });
}

/** The variation attributes of a product's details. Each shape has a name of its own. */
export function variationFields(call: Call, product: Product, asked: boolean): object {
  const extended = isExtended(call, asked);
  const { axes, values } = product;
  if (values)
    return {
      [extended ? 'variationAttributeValuesExtended' : 'variableVariationAttributes']: valuesOf(
        call,
        product,
        extended,
      ),
    };
  if (!axes) return {};
  if (!extended)
    return { variationAttributeValues: axes.flatMap((axis) => axis.values.map((value) => flat(call, axis, value))) };
  const entries = axes.map((axis) => ({
    ...head(call, axis),
    attributeType: axis.type,
    values: axis.values.map((value) => named(call, value)),
  }));
  return { variationAttributeValuesExtended: entries };
}

/** Those of a link to a variation. */
export function variationLinkFields(call: Call, variation: Product, asked: boolean): object {
  const extended = isExtended(call, asked);
  const isDefault = call.catalogue.find(variation.master)!.defaultVariation === variation.sku;
  return {
    type: 'VariationLink',
    attributes: isDefault ? [{ name: 'defaultVariation', type: 'Boolean', value: true }] : undefined,
    [`variableVariationAttributeValues${extended ? 'Extended' : ''}`]: valuesOf(call, variation, extended),
  };
}
