import { CATEGORIES, DOMAIN, isInMenu, isWithin } from '../catalogue/categories.js';
import type { AxisValue, Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import { type Call, uriOf } from './call.js';
import { pathsBelow } from './category-wire.js';
import { type Facet, facetsFor } from './facets.js';

type Query = Record<string, string>;

const chosenIn = (query: Query, { id }: Facet): string[] => (query[id] ? query[id].split('_or_') : []);

export function applyFilters(call: Call, products: Product[], query: Query): Product[] {
  const facets = facetsFor(call, query.MasterSKU).filter(({ id }) => query[id]);
  return products.filter((product) =>
    facets.every((facet) =>
      facet.valuesFor(product, call).some(({ id }) => chosenIn(query, facet).includes(String(id))),
    ),
  );
}

/** An entry's links: the whole state after a click on it. */
function linksWire(call: Call, category: string, query: Query): object {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value)).toString();
  const linkTo = (resource: string): object => {
    const [first, ...rest] = [...(category ? ['categories', ...category.split('/')] : []), resource];
    const matrix = call.switches.facetLinksWithSpgid ? ';spgid=anonymous' : '';
    return { type: 'Link', uri: `${[uriOf(call, first) + matrix, ...rest].join('/')}?${search}` };
  };
  return { link: linkTo('productfilters'), hits: linkTo('products') };
}

function swatchWire({ switches }: Call, { id, colorCode }: AxisValue): object | undefined {
  if (!colorCode) return undefined;
  return switches.facetSwatches === 'image'
    ? { mappedType: 'image', mappedValue: `${DOMAIN}:/art/weave/${id}/front-S.svg` }
    : { mappedType: 'colorcode', mappedValue: `#${colorCode}` };
}

function facetWire(call: Call, facet: Facet, products: Product[], query: Query, category: string): object[] {
  const chosen = chosenIn(query, facet);
  const keepsOthers = facet.isMultiple || call.switches.facetsKeepOthers;
  const all = applyFilters(call, products, { ...query, [facet.id]: '' }).flatMap((each) => facet.valuesFor(each, call));
  const values = [...new Map(all.map((value) => [String(value.id), value]))]
    .filter(([name]) => keepsOthers || !chosen.length || chosen.includes(name))
    .sort(([, a], [, b]) => (a.rank ?? 0) - (b.rank ?? 0));
  const entries = values.map(([name, value]): object => {
    const selected = chosen.includes(name);
    const afterClick = selected ? chosen.filter((each) => each !== name) : [...(facet.isMultiple ? chosen : []), name];
    return {
      type: 'SearchIndexFilterEntry',
      name,
      displayValue: inLocale(value.name, call.locale),
      count: all.filter(({ id }) => id === value.id).length,
      selected,
      level: 0,
      ...swatchWire(call, value),
      ...linksWire(call, category, { ...query, [facet.id]: afterClick.join('_or_') }),
    };
  });
  if (!entries.length && !call.switches.facetLeftovers) return [];
  if (chosen.length && call.switches.facetLeftovers)
    entries.push({ name: 'Show all', ...linksWire(call, category, { ...query, [facet.id]: '' }) });
  return [
    {
      type: 'SearchIndexFilter',
      id: facet.id,
      name: inLocale(facet.name, call.locale),
      displayType: facet.displayType,
      selectionType: facet.isMultiple ? 'multiple' : 'single',
      limitCount: facet.limitCount ?? -1,
      filterEntries: entries.length ? entries : undefined,
    },
  ];
}

/** The way to the category, whose steps are selected, and then its children. */
function treeWire(call: Call, hits: Product[], query: Query, category: string): object[] {
  const steps = category ? category.split('/').map((_, index, ids) => ids.slice(0, index + 1).join('/')) : [];
  const filterEntries = [...steps, ...pathsBelow(call, category).filter(isInMenu)]
    .map((path) => {
      const ids = path.split('/');
      const selected = steps.includes(path);
      return {
        type: 'SearchIndexFilterEntry',
        name: ids.at(-1),
        displayValue: inLocale(CATEGORIES.get(path)!, call.locale),
        count: hits.filter((product) => isWithin(product, path)).length,
        selected,
        level: ids.length - 1,
        ...linksWire(call, selected ? ids.slice(0, -1).join('/') : path, query),
      };
    })
    .filter(({ count, selected }) => count || selected);
  if (query.MasterSKU || !filterEntries.length) return [];
  return [
    {
      type: 'SearchIndexFilter',
      id: 'CategoryUUIDLevelMulti',
      name: inLocale(['Category', 'Kategorie', 'Catégorie'], call.locale),
      displayType: 'text_clear',
      selectionType: 'taxonomic',
      limitCount: -1,
      filterEntries,
    },
  ];
}

/** @param category The path that the products are in, if any. */
export function filtersWire(call: Call, products: Product[], query: Query, category = ''): object {
  const elements = [
    ...treeWire(call, applyFilters(call, products, query), query, category),
    ...facetsFor(call, query.MasterSKU).flatMap((facet) => facetWire(call, facet, products, query, category)),
  ];
  return { type: 'ResourceCollection', name: 'productfilters', elements };
}
