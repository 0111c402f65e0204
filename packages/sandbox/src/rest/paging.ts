import type { Switches } from '../switches.js';

export interface Page<Item> {
  items: Item[];
  /** The envelope's fields beside `elements`. */
  envelope: { type: string; total: number; offset: number; amount: number };
}

const DEFAULT_AMOUNT = 50;

export function pageOf<Item>(
  all: Item[],
  query: Record<string, string>,
  cap: number,
  { roundOffset }: Switches,
): Page<Item> {
  const whole = (text: string | undefined, usual: number): number => (/^\d+$/.test(text ?? '') ? Number(text) : usual);
  const amount = Math.min(whole(query.amount, DEFAULT_AMOUNT), cap);
  const asked = whole(query.offset, 0);
  const offset = roundOffset && amount ? asked - (asked % amount) : asked;
  return {
    items: all.slice(offset, offset + amount),
    envelope: { type: 'ResourceCollection', total: all.length, offset, amount },
  };
}
