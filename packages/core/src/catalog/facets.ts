import type { Shop } from '../shop.js';
import type { Tracked } from '../util/tracked.js';
import {
  isTrue,
  toList,
  toNumber,
  toPositive,
  type WireBoolean,
  type WireList,
  type WireNumber,
} from '../util/wire.js';
import {
  decodePath,
  filterParameters,
  idsOfCategory,
  type ListSource,
  readSelection,
  type Selection,
  writeSelection,
} from './filter-selection.js';
import { filteredTarget, isWithin } from './filtered-target.js';
import type { WirePage } from './paging.js';
import { parseSwatch, type Swatch } from './swatch.js';

export interface FacetEntry {
  /** Unique in its facet, and the same in the next answer. */
  key: string;
  label: string;
  count?: number;
  isSelected: boolean;
  /** Its depth in a tree, from 0. */
  level: number;
  swatch?: Swatch;
  /** The list's whole selection after a click on it, which selects or deselects it. */
  selection: string;
}

export interface Facet {
  id: string;
  name: string;
  display: 'text' | 'checkbox' | 'swatch' | 'dropdown' | 'tree';
  isMultiple: boolean;
  /** How many entries show at first. */
  limit?: number;
  entries: FacetEntry[];
}

interface WireEntry {
  name?: string;
  displayValue?: string;
  count?: WireNumber;
  selected?: WireBoolean;
  level?: WireNumber;
  mappedType?: string;
  mappedValue?: string;
  link?: { uri?: string };
}

interface WireFacet {
  id?: string;
  name?: string;
  displayType?: string;
  selectionType?: string;
  limitCount?: WireNumber;
  filterEntries?: WireList<WireEntry>;
}

const DISPLAYS = ['checkbox', 'swatch', 'dropdown'] as const;

/** The ways to narrow a category or a search, without those that its `filter` has settled. */
export function listFacets(shop: Shop, source: ListSource): Tracked<Facet[]> {
  const key = `facets ${JSON.stringify(source)}`;
  return shop.ask(key, () => shop.catalog.cached(key, () => readFacets(shop, source)));
}

async function readFacets(shop: Shop, source: ListSource): Promise<Facet[]> {
  const { parent, query } = filteredTarget(source);
  const { elements } = await shop.catalog.read<WirePage<WireFacet>>([...parent, 'productfilters'], query);
  const pinned = filterParameters(source.filter);
  return toList(elements)
    .map((wire) => parseFacet(wire, source, shop))
    .filter(({ id, entries }) => entries.length && !pinned.has(id));
}

function parseFacet(wire: WireFacet, source: ListSource, shop: Shop): Facet {
  const { id = wire.name ?? '', name, displayType, selectionType } = wire;
  const isTree = selectionType === 'taxonomic';
  const all = toList(wire.filterEntries);
  const entries = (isTree ? branchOf(all, source) : all).flatMap((entry) => parseEntry(entry, source, shop) ?? []);
  const counts = new Map<string, number>();
  for (const entry of entries) {
    const earlier = counts.get(entry.key) ?? 0;
    counts.set(entry.key, earlier + 1);
    entry.key += ` ${earlier}`;
  }
  return {
    id,
    name: name || id,
    display: isTree ? 'tree' : (DISPLAYS.find((each) => each === displayType) ?? 'text'),
    isMultiple: !isTree && (selectionType || 'single') !== 'single',
    limit: toPositive(wire.limitCount),
    entries,
  };
}

/** The part of a tree below the list's category. The way down to that, and what lies beside it, would lead out of the list. */
function branchOf(entries: WireEntry[], { category = '', selection }: ListSource): WireEntry[] {
  const own = idsOfCategory(category);
  if (!own.length) return entries;
  const { path = [] } = readSelection(selection);
  const depth = isWithin(path, own) ? path.length - own.length : 0;
  // A selected entry's link takes it back, and so does not say where it stands.
  const chosen = depth ? entries.filter(({ selected }) => isTrue(selected)).slice(-depth) : [];
  const branch = entries.filter((entry) =>
    isTrue(entry.selected) ? chosen.includes(entry) : isWithin(readLink(String(entry.link?.uri)).path, own),
  );
  const levels = branch.map(({ level }) => toPositive(level) ?? 0);
  const top = Math.min(...levels);
  return branch.map((entry, index) => ({ ...entry, level: levels[index]! - top }));
}

function parseEntry(wire: WireEntry, source: ListSource, shop: Shop): FacetEntry | undefined {
  const { name, displayValue, link } = wire;
  const label = String(displayValue || name || '');
  if (!label || name === 'Show all' || typeof link?.uri !== 'string') return undefined;
  const selection = selectionOfLink(link.uri, source);
  // All that this one would change is pinned.
  if (source.filter && selection === writeSelection(readSelection(source.selection))) return undefined;
  return {
    key: String(name ?? label),
    label,
    count: toNumber(wire.count),
    isSelected: isTrue(wire.selected),
    level: toPositive(wire.level) ?? 0,
    swatch: parseSwatch(wire.mappedType, wire.mappedValue, shop),
    selection,
  };
}

function readLink(uri: string): Required<Selection> {
  const [, resource = '', query] = /^([^?]*)\??([^]*)/.exec(uri)!;
  const linked = /(?:^|\/)categories\/(.+)\/productfilters\/?$/.exec(resource.replace(/;[^/]*/g, ''))?.[1];
  return { path: decodePath(linked ?? ''), parameters: filterParameters(query) };
}

/** What a facet's link adds to the list's own source. */
export function selectionOfLink(uri: string, { category = '', filter }: ListSource): string {
  const { path, parameters } = readLink(uri);
  const own = idsOfCategory(category);
  for (const name of filterParameters(filter).keys()) parameters.delete(name);
  return writeSelection({ path: path.length > own.length && isWithin(path, own) ? path : undefined, parameters });
}
