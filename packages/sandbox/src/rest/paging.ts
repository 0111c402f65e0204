export interface Page<Item> {
  items: Item[];
  /** The envelope's fields beside `elements`. */
  envelope: { type: string; total: number; offset: number; amount: number };
}

const DEFAULT_AMOUNT = 50;

export function pageOf<Item>(all: Item[], query: Record<string, string>, cap: number): Page<Item> {
  const whole = (text: string | undefined, usual: number): number => (/^\d+$/.test(text ?? '') ? Number(text) : usual);
  const offset = whole(query.offset, 0);
  const items = all.slice(offset, offset + Math.min(whole(query.amount, DEFAULT_AMOUNT), cap));
  return { items, envelope: { type: 'ResourceCollection', total: all.length, offset, amount: items.length } };
}
