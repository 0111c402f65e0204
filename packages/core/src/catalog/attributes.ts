import { type Money, parseMoney, type WireMoney } from '../money.js';
import { isTrue, toList, toNumber, type WireList } from '../util/wire.js';

export interface Measure {
  value: number;
  unit: string;
}

export type AttributeValue = string | number | boolean | Date | Money | Measure;

export interface ProductAttribute {
  name: string;
  values: AttributeValue[];
}

export interface WireAttribute {
  name?: string;
  type?: string;
  value?: unknown;
}

export interface WireAttributeGroup {
  name?: string;
  attributes?: WireList<WireAttribute>;
}

/** Attributes without a readable value are left out. */
export function parseAttributes(wire: WireList<WireAttribute> | undefined): ProductAttribute[] {
  return toList(wire).flatMap(({ name, type = '', value }) => {
    const values = [value].flat().flatMap((each) => parseValue(each, type.replace('Multiple', '')) ?? []);
    return name && values.length ? [{ name, values }] : [];
  });
}

function parseValue(value: unknown, type: string): AttributeValue | undefined {
  if (value == null || value === '') return undefined;
  if (typeof value === 'object') {
    const { value: amount, unit = '' } = value as Partial<Measure>;
    if ((value as WireMoney).currency ?? (value as WireMoney).currencyMnemonic) return parseMoney(value);
    return toNumber(amount) === undefined ? undefined : { value: Number(amount), unit };
  }
  const plain = value as string | number | boolean;
  if (type === 'Boolean') return isTrue(plain);
  if (type === 'Date') {
    const date = new Date(toNumber(plain) ?? String(plain));
    return Number.isNaN(date.getTime()) ? plain : date;
  }
  return /^(Integer|Long|Double|BigDecimal)$/.test(type) ? (toNumber(plain) ?? plain) : plain;
}

/** The name of the first label that is switched on. */
export const labelIn = (group: WireAttributeGroup | undefined): string | undefined =>
  toList(group?.attributes).find(({ value }) => value && value !== 'false')?.name;

export const valueOf = (attributes: WireList<WireAttribute> | undefined, name: string): unknown =>
  toList(attributes).find((attribute) => attribute.name === name)?.value;
