import { idsOfCategory, readSelection, writeSelection } from '@icm-elements/core';

/** What a shopper can change in a list. An empty text means none. */
export interface ListChoices {
  search: string;
  category: string;
  selection: string;
  sort: string;
  page: number;
}

const FILTER = 'filter.';
const OWN_NAME = /^(search|category|in|sort|page|filter\..*)$/s;
const SORT_KEY = /^[\w.:-]{0,100}$/;
const PAGE = /^[1-9]\d{0,5}$/;

/** One `name=value` of a query, if it belongs to the list, without the list's name. */
function ownEntry(piece: string, listName: string): [string, string] | undefined {
  const [[name, value] = ['', '']] = new URLSearchParams(`&${piece}`);
  const rest = name.slice(listName.length + 1);
  return name.startsWith(`${listName}.`) && OWN_NAME.test(rest) ? [rest, value] : undefined;
}

const piecesOf = (query: string): string[] => (query.length > 1 ? query.slice(1).split('&') : []);

/** Anyone can write an address, so whatever does not fit is left as the author has it. */
export function readChoices(query: string, listName: string, defaults: ListChoices): ListChoices {
  const own = piecesOf(query)
    .map((piece) => ownEntry(piece, listName))
    .filter((entry) => entry !== undefined);
  const {
    search = defaults.search,
    category,
    in: path,
    sort,
    page,
  } = Object.fromEntries(own) as Partial<Record<string, string>>;
  const filters = own.filter(([name]) => name.startsWith(FILTER));
  const parameters = new URLSearchParams(filters.map(([name, value]) => [name.slice(FILTER.length), value]));
  const selection = `${path?.replace(/[?=]/g, encodeURIComponent) ?? ''}?${parameters.toString()}`;
  return {
    search,
    category: category && idsOfCategory(category).length ? category : defaults.category,
    selection: path !== undefined || filters.length ? writeSelection(readSelection(selection)) : defaults.selection,
    sort: sort !== undefined && SORT_KEY.test(sort) ? sort : defaults.sort,
    page: page && PAGE.test(page) ? Number(page) : defaults.page,
  };
}

function selectionEntries(selection: string): string[][] {
  const { path, parameters } = readSelection(selection);
  const filters = [...parameters].map(([name, value]) => [FILTER + name, value]);
  if (!path && filters.length) return filters;
  // An empty `in` says that the author's own selection was cleared.
  return [['in', path ? path.map(encodeURIComponent).join('/') || '/' : ''], ...filters];
}

/** The query with the choices that differ from the author's. All other parameters stay letter for letter. */
export function writeChoices(query: string, listName: string, defaults: ListChoices, choices: ListChoices): string {
  const entries = (['search', 'category', 'selection', 'sort', 'page'] as const)
    .filter((name) => choices[name] !== defaults[name])
    .flatMap((name) => (name === 'selection' ? selectionEntries(choices.selection) : [[name, String(choices[name])]]));
  const own = entries.map(([name, value]) =>
    new URLSearchParams([[`${listName}.${name}`, value!]]).toString().replaceAll('%2F', '/'),
  );
  const pieces = [...piecesOf(query).filter((piece) => !ownEntry(piece, listName)), ...own];
  return pieces.length ? `?${pieces.join('&')}` : '';
}
