/** What `included` lists by its id, or by its URN if it is an address. */
export type Entry = Record<string, unknown> & { id: string; urn?: string };

/** By their names in `include`. Each is worked out only if it is asked for. */
export type Relations = Record<string, () => Entry[]>;

const keyOf = ({ id, urn }: Entry): string => (urn?.startsWith('urn:address:') ? urn : id);

/** The `included` of an answer about one resource, or about a list of them. */
export function includedOf(include: string | undefined, ...resources: Relations[]): object | undefined {
  const asked = include?.split(',') ?? [];
  const included: Record<string, Record<string, Entry>> = {};
  for (const [name, entriesOf] of resources.flatMap((relations) => Object.entries(relations))) {
    if (!asked.includes(name) && !asked.includes('all')) continue;
    for (const entry of entriesOf()) (included[name] ??= {})[keyOf(entry)] = entry;
  }
  return Object.keys(included).length ? included : undefined;
}
