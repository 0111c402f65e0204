import { inLocale, LOCALES, type Text } from '../locales.js';
import type { Feedback } from '../rest/replies.js';
import type { Switches } from '../switches.js';

export type Scope = 'Basket' | 'BasketLineItem';
export type Fields = Map<string, string>;

interface Definition {
  name: string;
  displayName: Text;
  description?: Text;
  position: number;
  scopes: { name: Scope; isVisible: boolean; isEditable: boolean }[];
}

const open = (name: Scope): Definition['scopes'][number] => ({ name, isVisible: true, isEditable: true });

// Not in the order of their positions, as ICM's need not be.
// prettier-ignore
const DEFINITIONS: Definition[] = [
  { name: 'note', displayName: ['Note', 'Anmerkung', 'Remarque'], position: 3, scopes: [open('Basket'), open('BasketLineItem')] },
  { name: 'engraving', displayName: ['Engraving', 'Gravur', 'Gravure'], description: ['A few words.', 'Wenige Worte.', 'Quelques mots.'], position: 1, scopes: [open('BasketLineItem')] },
  { name: 'reference', displayName: ['Your reference', 'Ihre Referenz', 'Votre référence'], position: 2, scopes: [open('Basket')] },
  { name: 'salesChannel', displayName: ['Sales channel', 'Vertriebskanal', 'Canal de vente'], position: 4, scopes: [{ ...open('Basket'), isEditable: false }] },
  { name: 'score', displayName: 'Score', position: 5, scopes: [{ ...open('Basket'), isVisible: false }] },
];

/** The configuration has the default locale's labels, whichever is asked for. */
export function definitionsWire(shape: Switches['customFields']): object[] | undefined {
  if (shape === 'off') return undefined;
  return DEFINITIONS.flatMap(({ displayName, description, scopes, ...rest }): object[] => {
    const entry = {
      ...rest,
      type: 'String',
      displayName: inLocale(displayName, LOCALES[0]),
      description: inLocale(description ?? '', LOCALES[0]),
    };
    return shape === 'merged' ? [{ ...entry, scopes }] : scopes.map((scope) => ({ ...entry, scopes: scope }));
  });
}

/** By their keys among the localizations. */
export const FIELD_TEXTS: [key: string, text: Text][] = DEFINITIONS.flatMap(({ name, displayName, description }) =>
  Object.entries({ displayName, description }).flatMap(([part, text]): [string, Text][] =>
    text ? [[`customfield.${name}.${part}`, text]] : [],
  ),
);

/** Stores what may be stored, and returns a cause for each field that may not. */
export function applyFields(fields: Fields, wire: unknown, scope: Scope, { customFields }: Switches): Feedback[] {
  const given = (Array.isArray(wire) ? wire : []) as ({ name?: string; value?: string } | null)[];
  return given.flatMap((field) => {
    const { name = '', value } = field ?? {};
    const scopes = customFields === 'off' ? [] : (DEFINITIONS.find((each) => each.name === name)?.scopes ?? []);
    if (!scopes.some((each) => each.name === scope && each.isEditable))
      return { code: `${name}_not_found_info`, message: `The custom field ${name} was not found.` };
    if (value) fields.set(name, String(value));
    else fields.delete(name);
    return [];
  });
}

export const fieldsWire = (fields: Fields): object[] =>
  [...fields].map(([name, value]) => ({ name, type: 'String', value }));
