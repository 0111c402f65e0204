// The one configurable product: a pot, whose largest size is not made in plum.
import { artPath } from '../art/render.js';

export const POT = 'kitchen/pot';

export type Values = Record<string, string>;

interface Parameter {
  description: string;
  guitype: string;
  /** Descriptions by name. The first is the default. */
  options?: Values;
  range?: { min: string; max: string };
  isHidden?: boolean;
}

const COLOURS = { ink: 'Ink', fern: 'Fern', clay: 'Clay', plum: 'Plum' };

const PARAMETERS: Record<string, Parameter> = {
  preview: { description: 'Your pot', guitype: 'selected_image', options: COLOURS },
  colour: { description: 'Enamel', guitype: 'imagetext_buttons', options: COLOURS },
  size: { description: 'Size', guitype: 'text_buttons', options: { 3: '3 litres', 5: '5 litres', 7: '7 litres' } },
  weight: { description: 'Weight', guitype: 'readonly' },
  mould: { description: 'Mould', guitype: 'text', isHidden: true },
  knob: { description: 'Knob', guitype: 'radio', options: { steel: 'Brushed steel', brass: 'Brass' } },
  packing: { description: 'Packing', guitype: 'dropdown', options: { carton: 'Carton', crate: 'Wooden crate' } },
  engraving: { description: 'Engraving', guitype: 'text' },
  pieces: { description: 'Pieces', guitype: 'text', range: { min: '1', max: '50' } },
};

export const STEPS: Record<string, { description: string; groups: Record<string, string[]> }> = {
  body: { description: 'The pot', groups: { Look: ['preview', 'colour'], Capacity: ['size', 'weight', 'mould'] } },
  finish: { description: 'Finishing', groups: { Lid: ['knob', 'engraving'], Delivery: ['pieces', 'packing'] } },
};

export function valuesOf(committed: Values): Values {
  const defaults = Object.entries(PARAMETERS).map(
    ([name, { options = {}, range }]) => [name, Object.keys(options)[0] ?? range?.min ?? ''] as const,
  );
  const values = { ...Object.fromEntries(defaults), ...committed };
  return {
    ...values,
    preview: values.colour!,
    weight: `${Number(values.size) * 0.8 + 1.5} kg`.replace(/(\.\d)\d+/, '$1'),
  };
}

export function allows(name: string, value: string): boolean {
  if (!Object.hasOwn(PARAMETERS, name) || ['preview', 'weight'].includes(name)) return false;
  const { options, range } = PARAMETERS[name]!;
  if (range) return /^\d+$/.test(value) && Number(value) >= Number(range.min) && Number(value) <= Number(range.max);
  return options ? Object.hasOwn(options, value) : value.length <= 24;
}

/** What else must change for this choice. */
export function consequencesOf(committed: Values, name: string, value: string): Values {
  const { colour, size } = valuesOf({ ...committed, [name]: value });
  if (colour !== 'plum' || size !== '7') return {};
  return name === 'size' ? { colour: 'ink' } : { size: '5' };
}

const describe = (name: string, value = ''): string => PARAMETERS[name]!.options?.[value] ?? value;

export const changesWire = (values: Values, changes: Values): object[] =>
  Object.entries(changes).map(([name, value]) => ({
    name,
    description: PARAMETERS[name]!.description,
    oldValueDescription: describe(name, values[name]),
    newValueDescription: describe(name, value),
  }));

export function parameterWire(name: string, committed: Values): object {
  const { description, guitype, options = {}, range, isHidden } = PARAMETERS[name]!;
  const value = valuesOf(committed)[name];
  const pictureOf = (colour: string): string => artPath(['pot', colour as keyof typeof COLOURS]);
  const elements = Object.entries(options).map(([key, text]) => ({
    name: key,
    description: text,
    selected: key === value,
    properties: options === COLOURS ? { tc_component_picture: pictureOf(key) } : {},
  }));
  return {
    isParameter: true,
    name,
    description,
    value,
    committed: name in committed,
    properties: { guitype, hidden: isHidden ? 'yes' : 'no' },
    domain: { ...range, elements },
  };
}

export function bomWire(committed: Values): object[] {
  const { colour, size, knob, packing, pieces } = valuesOf(committed);
  const parts = {
    body: `Pot, ${describe('size', size)}, ${describe('colour', colour)}`,
    lid: `Lid with a ${knob} knob`,
    packing: describe('packing', packing),
  };
  return Object.entries(parts).map(([name, description]) => ({ name, description, qty: pieces }));
}
