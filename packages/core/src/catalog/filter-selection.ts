// A shopper's choice of filters is one text: `Colour=Red`, or with a category facet `home/table?Colour=Red`.

/** Which products a list holds, apart from their order and the page. */
export interface ListSource {
  /** A path such as `home/kitchen`, or the PWA's `home.kitchen`. */
  category?: string;
  search?: string;
  /** A query that always applies, such as `ManufacturerName=Acme`. */
  filter?: string;
  /** What the shopper has chosen: a facet entry's `selection`. */
  selection?: string;
}

export interface Selection {
  /** The ids of a category that stands in for the list's own. One that lies outside that has no effect. */
  path?: string[];
  parameters: URLSearchParams;
}

/** These say which list is meant and how it is sent, so no filter may set them. */
const LIST_PARAMETER =
  /^\s*(searchTerm|MasterSKU|productFilter|amount|offset|pageable|sortKey|returnSortKeys|attrs|attributeGroup|view|)\s*$/i;
const OR = '_or_';

/** Dots alone would climb the URL's path. */
const isId = (id: string): boolean => /[^.]/.test(id);

export const idsOfCategory = (category: string): string[] =>
  category.split(category.includes('/') ? '/' : '.').filter(isId);

function decodeId(id: string): string {
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

export const decodePath = (path: string): string[] => path.split('/').map(decodeId).filter(isId);

export function filterParameters(query = ''): URLSearchParams {
  const all = [...new URLSearchParams(query)];
  return new URLSearchParams(all.filter(([name, value]) => value && !LIST_PARAMETER.test(name)));
}

export function readSelection(text = ''): Selection {
  const [, path, query] = /^(?:([^?=]*)\?)?([^]*)/.exec(text)!;
  return { path: path ? decodePath(path) : undefined, parameters: filterParameters(query) };
}

/** Equal selections give equal texts. */
export function writeSelection({ path, parameters }: Selection): string {
  const sorted = new URLSearchParams(parameters);
  sorted.sort();
  return (path ? `${path.map(encodeURIComponent).join('/') || '/'}?` : '') + sorted.toString();
}

/**
 * Makes in `current` the change that leads from `from` to `to`. That serves a click on a link which is outdated, since
 * the answer to the click before is still on its way.
 * @param keepsOthers Whether the facet takes several values.
 */
export function carryChange(from: string, to: string, current: string, keepsOthers: boolean): string {
  if (from === current) return to;
  const [before, after, result] = [readSelection(from), readSelection(to), readSelection(current)];
  if (before.path?.join('/') !== after.path?.join('/')) result.path = after.path;
  for (const name of new Set([...before.parameters.keys(), ...after.parameters.keys()])) {
    const valuesIn = ({ parameters }: Selection): string[] => parameters.getAll(name).flatMap((each) => each.split(OR));
    const [old, wanted] = [valuesIn(before), valuesIn(after)];
    if (old.join(OR) === wanted.join(OR)) continue;
    const kept = valuesIn(result).filter((value) => wanted.includes(value) || !old.includes(value));
    const values = keepsOthers ? [...new Set([...kept, ...wanted.filter((value) => !old.includes(value))])] : wanted;
    if (values.length) result.parameters.set(name, values.join(OR));
    else result.parameters.delete(name);
  }
  return writeSelection(result);
}
