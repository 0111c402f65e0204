import { isTrue, toList, toNumber, type WireBoolean, type WireList, type WireNumber } from '../util/wire.js';

/** Values by field name. */
export type CustomFields = Record<string, string>;

export type CustomFieldScope = 'Basket' | 'BasketLineItem';

export interface CustomFieldDefinition {
  name: string;
  label: string;
  description?: string;
  isEditable: boolean;
}

export interface WireCustomField {
  name: string;
  type?: string;
  value?: string | null;
}

export interface WireCustomFieldDefinition {
  name: string;
  displayName?: string;
  description?: string;
  position?: WireNumber;
  scopes?: WireList<{ name?: string; isEditable?: WireBoolean; isVisible?: WireBoolean }>;
}

/** ICM's texts by their keys, such as `customfield.note.displayName`. */
export type CustomFieldTexts = Partial<Record<string, string>>;

/** The visible fields of a scope, in order. ICM sends one entry for a field, or one for each of its scopes. */
export function customFieldDefinitions(
  { wireCustomFields }: { wireCustomFields?: WireList<WireCustomFieldDefinition> },
  scope: CustomFieldScope,
  texts?: CustomFieldTexts,
): CustomFieldDefinition[] {
  const found = new Map<string, CustomFieldDefinition>();
  const positionOf = ({ position }: WireCustomFieldDefinition): number => toNumber(position) ?? Number.MAX_SAFE_INTEGER;
  for (const { name, displayName, description, scopes } of toList(wireCustomFields).sort(
    (a, b) => positionOf(a) - positionOf(b),
  )) {
    const inScope = toList(scopes).find((each) => each.name === scope && isTrue(each.isVisible));
    if (inScope)
      found.set(name, {
        name,
        label: texts?.[`customfield.${name}.displayName`] || displayName || name,
        description: texts?.[`customfield.${name}.description`] || description || undefined,
        isEditable: isTrue(inScope.isEditable),
      });
  }
  return [...found.values()];
}

/** ICM clears a field with an empty text, so those are left out. */
export const parseCustomFields = (wire: WireList<WireCustomField> | undefined): CustomFields =>
  Object.fromEntries(toList(wire).flatMap(({ name, value }) => (value ? [[name, String(value)]] : [])));

export function toWireCustomFields(fields: CustomFields | undefined): WireCustomField[] | undefined {
  const entries = Object.entries(fields ?? {});
  return entries.length ? entries.map(([name, value]) => ({ name, type: 'String', value })) : undefined;
}
