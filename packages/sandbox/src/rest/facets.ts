import { COLORS } from '../art/palette.js';
import { COLOR_NAMES } from '../catalogue/products/families.js';
import type { AxisValue, Product } from '../catalogue/types.js';
import { inLocale, type Text } from '../locales.js';
import type { Call } from './call.js';

export interface Facet {
  /** Also the query parameter that selects its values. */
  id: string;
  name: Text;
  displayType: 'text_clear' | 'checkbox' | 'swatch' | 'dropdown';
  isMultiple?: boolean;
  limitCount?: number;
  valuesFor(product: Product, call: Call): AxisValue[];
}

const PRICE_STEPS = [0, 20, 50, 100, 5000];

function priceBand(product: Product, { catalogue, currency, locale }: Call): AxisValue[] {
  const amounts = catalogue.amountsOf(product, 'Sale', currency);
  const step = PRICE_STEPS.findIndex((each) => each * 100 > (amounts.Min ?? amounts[''] ?? Infinity));
  if (step < 1) return [];
  const ends = PRICE_STEPS.slice(step - 1, step + 1);
  const money = new Intl.NumberFormat(locale.replace('_', '-'), {
    style: 'currency',
    currency,
    maximumFractionDigits: 0,
  });
  return [{ id: `[${ends.join(' TO ')}]`, name: ends.map((end) => money.format(end)).join(' – '), rank: step }];
}

/** A master has the colours of all its variations. */
function colours(product: Product, { catalogue }: Call): AxisValue[] {
  const members = product.type === 'master' ? catalogue.variationsOf(product.sku) : [product];
  return [...new Set(members.flatMap(({ art }) => art?.[1] ?? []))].flatMap((id) =>
    COLOR_NAMES[id] ? { id, name: COLOR_NAMES[id], colorCode: COLORS[id].slice(1) } : [],
  );
}

const materials = ({ attributes = [] }: Product): AxisValue[] =>
  attributes
    .filter(({ name }) => inLocale(name, 'en_US') === 'Material')
    .map(({ value }) => ({ id: inLocale(value as Text, 'en_US'), name: value as Text }));

const FACETS: Facet[] = [
  { id: 'Colour', name: ['Color', 'Farbe', 'Couleur'], displayType: 'swatch', isMultiple: true, valuesFor: colours },
  {
    id: 'Material',
    name: ['Material', 'Material', 'Matière'],
    displayType: 'checkbox',
    isMultiple: true,
    limitCount: 3,
    valuesFor: materials,
  },
  { id: 'Price', name: ['Price', 'Preis', 'Prix'], displayType: 'dropdown', valuesFor: priceBand },
  {
    id: 'ManufacturerName',
    name: ['Brand', 'Marke', 'Marque'],
    displayType: 'text_clear',
    valuesFor: ({ manufacturer }) => (manufacturer ? [{ id: manufacturer, name: manufacturer }] : []),
  },
];

/** A master's variations are filtered by their attributes only. */
export function facetsFor({ catalogue, switches: { facetSelection } }: Call, masterSku?: string): Facet[] {
  if (!masterSku)
    return FACETS.map((facet) =>
      facetSelection === 'mixed' ? facet : { ...facet, isMultiple: facetSelection === 'multiple' },
    );
  return (catalogue.find(masterSku)?.axes ?? []).map(({ id, name, values }, index) => ({
    id,
    name,
    displayType: values.every(({ colorCode }) => colorCode) ? 'swatch' : 'text_clear',
    valuesFor: (product) => product.values?.slice(index, index + 1) ?? [],
  }));
}
