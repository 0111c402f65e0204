import type { AxisValue, Product } from '../catalogue/types.js';
import { inLocale, type Text } from '../locales.js';
import { type Call, uriOf } from './call.js';

type Query = Record<string, string>;

interface Facet {
  /** Also the query parameter that selects one of its values. */
  id: string;
  name: Text;
  valueFor(product: Product): AxisValue | undefined;
}

const MANUFACTURER: Facet = {
  id: 'ManufacturerName',
  name: ['Brand', 'Marke', 'Marque'],
  valueFor: ({ manufacturer }) => (manufacturer ? { id: manufacturer, name: manufacturer } : undefined),
};

/** A master's variations are filtered by their attributes only. */
function facetsFor({ catalogue }: Call, { MasterSKU }: Query): Facet[] {
  if (!MasterSKU) return [MANUFACTURER];
  const axes = catalogue.find(MasterSKU)?.axes ?? [];
  return axes.map(({ id, name }, index) => ({ id, name, valueFor: ({ values }) => values?.[index] }));
}

export function applyFilters(call: Call, products: Product[], query: Query): Product[] {
  const chosen = facetsFor(call, query).filter(({ id }) => query[id]);
  return products.filter((product) =>
    chosen.every((facet) => query[facet.id]!.split('_or_').includes(String(facet.valueFor(product)?.id))),
  );
}

/** @param parent The segments before `productfilters` and `products` in the links. */
export function filtersWire(call: Call, products: Product[], query: Query, parent: string[] = []): object {
  const hits = applyFilters(call, products, query);

  const entryWire = (facet: Facet, { id, name, colorCode }: AxisValue): object => {
    const selected = query[facet.id]?.split('_or_').includes(String(id)) ?? false;
    const afterClick = new URLSearchParams({ ...query, [facet.id]: String(id) });
    if (selected) afterClick.delete(facet.id);
    const linkTo = (resource: string): object => ({
      type: 'Link',
      uri: `${uriOf(call, ...parent, resource)}?${afterClick.toString()}`,
    });
    return {
      type: 'SearchIndexFilterEntry',
      name: String(id),
      displayValue: inLocale(name, call.locale),
      count: hits.filter((product) => facet.valueFor(product)?.id === id).length,
      selected,
      level: 0,
      ...(colorCode && { mappedType: 'colorcode', mappedValue: `#${colorCode}` }),
      link: linkTo('productfilters'),
      hits: linkTo('products'),
    };
  };

  const elements = facetsFor(call, query).flatMap((facet) => {
    const values = [
      ...new Map(hits.flatMap((product) => facet.valueFor(product) ?? []).map((value) => [value.id, value])).values(),
    ];
    if (!values.length) return [];
    return {
      type: 'SearchIndexFilter',
      id: facet.id,
      name: inLocale(facet.name, call.locale),
      displayType: values.every(({ colorCode }) => colorCode) ? 'swatch' : 'text_clear',
      selectionType: 'single',
      limitCount: -1,
      filterEntries: values.map((value) => entryWire(facet, value)),
    };
  });
  return { type: 'ResourceCollection', name: 'productfilters', elements };
}
