import type { SortOption, TaxMode } from '@icm-elements/core';
import type { KeyOf } from '../../../runtime/language/messages.js';
import type { Translate } from '../../../runtime/language/translate.js';
import { productListTexts } from './product-list.texts.js';

type Key = KeyOf<typeof productListTexts>;

export interface SortChoice {
  key: string;
  label: string;
}

/** The sort keys worth offering: those that we can name, then those that ICM named. */
export function sortChoices(
  offered: SortOption[],
  taxMode: TaxMode | undefined,
  t: Translate<typeof productListTexts>,
): SortChoice[] {
  const price = `ProductSalePrice${taxMode === 'net' ? 'Net' : 'Gross'}`;
  const known: [string, Key][] = [
    ['name-asc', 'sortNameAscending'],
    ['name-desc', 'sortNameDescending'],
    [`${price}-asc`, 'sortPriceAscending'],
    [`${price}-desc`, 'sortPriceDescending'],
    ['ArrivalDate-desc', 'sortNewest'],
    ['AverageRating-desc', 'sortRating'],
    ['SalesRankUnitsIndex-desc', 'sortTopSellers'],
  ];
  const attributeOf = (key: string): string => key.replace(/(Gross|Net)?-(asc|desc)$/, '');
  // Every ICM sorts by name, also one that does not list its keys.
  const isOffered = (key: string): boolean =>
    offered.length ? offered.some((option) => option.key === key) : key.startsWith('name-');
  const others = offered.filter(
    ({ key, name }) => name && !known.some(([each]) => attributeOf(each) === attributeOf(key)),
  );
  return [
    { key: '', label: t('sortDefault') },
    ...known.filter(([key]) => isOffered(key)).map(([key, label]) => ({ key, label: t(label) })),
    ...others.map(({ key, name }) => ({
      key,
      label: t(key.endsWith('-desc') ? 'sortDescending' : 'sortAscending', { name: name! }),
    })),
  ];
}
