/** A part of a snippet: one of our elements by its name without `icm-`, or one of the plain boxes. */
export interface SnippetNode {
  name: string;
  attributes?: Record<string, string | boolean | undefined>;
  children?: SnippetNode[];
}

export type OptionValues = Partial<Record<string, string>>;

export interface Choices {
  skus: string[];
  /** What the catalogue is showing, which a list can follow. */
  category: string;
  search: string;
  options: OptionValues;
}

export interface LayoutOption {
  /** The attribute that it sets, unless the layout reads it itself. */
  name: string;
  label: string;
  type: 'switch' | 'text' | 'number' | Record<string, string>;
  /** For a number. */
  isWhole?: boolean;
  placeholder?: string;
}

export interface Layout {
  label: string;
  /** A sketch on a 48 by 32 grid: outlined shapes, then filled ones. */
  sketch: [string, string];
  options: LayoutOption[];
  /** Empty while something is still to be chosen. */
  build(choices: Choices, attributes: SnippetNode['attributes']): SnippetNode[];
}

const toggle = (name: string, label: string): LayoutOption => ({ name, label, type: 'switch' });
const LABEL: LayoutOption = { name: 'label', label: 'Button text', type: 'text', placeholder: 'Add to cart' };

const each =
  (name: string): Layout['build'] =>
  ({ skus }, attributes) =>
    skus.map((sku) => ({ name, attributes: { sku, ...attributes } }));

export const LAYOUTS = {
  price: {
    label: 'Inline price',
    sketch: ['M4 9h40M4 16h12m20 0h8M4 23h28', 'M19 13h14v6H19z'],
    options: [
      toggle('with-saving', 'Show the saving'),
      toggle('with-tax-note', 'Show the tax note'),
      toggle('without-list-price', 'Hide the old price'),
    ],
    build: each('product-price'),
  },
  button: {
    label: 'Button',
    sketch: ['', 'M10 11h28v10H10z'],
    options: [LABEL, { name: 'quantity', label: 'Quantity', type: 'number', placeholder: 'The minimum' }],
    build: each('add-to-cart'),
  },
  card: {
    label: 'Card',
    sketch: ['M15 2h18v28H15zm3 3h12v11H18zm0 14.5h8', 'M18 23h12v4H18z'],
    options: [toggle('with-quantity', 'Quantity field')],
    build(choices, attributes) {
      const cards = each('product-card')(choices, attributes);
      return cards.length > 1 ? [{ name: 'grid', children: cards }] : cards;
    },
  },
  detail: {
    label: 'Detail',
    sketch: ['M4 5h19v22H4zm23 2h17m-17 5h10m-10 5h15', 'M27 22h17v5H27z'],
    options: [toggle('with-schema', 'Describe it to search engines')],
    build(choices, attributes) {
      const details = each('product-detail')(choices, attributes);
      return details.length > 1 ? [{ name: 'stack', children: details }] : details;
    },
  },
  list: {
    label: 'List',
    sketch: ['M4 3h11v11H4zm14.5 0h11v11h-11zM33 3h11v11H33zM4 18h11v11H4zm14.5 0h11v11h-11zM33 18h11v11H33z', ''],
    options: [
      {
        name: 'source',
        label: 'Shows',
        type: { '': 'The chosen products', found: 'The category or search' },
      },
      { name: 'page-size', label: 'Products on a page', type: 'number', isWhole: true, placeholder: 'Automatic' },
      toggle('without-sorting', 'Hide count and sorting'),
      toggle('without-paging', 'One page only'),
    ],
    build(choices, { source, ...attributes } = {}) {
      const { skus, category, search } = choices;
      // The list's attribute has commas between its SKUs, and none within.
      if (!source && skus.some((sku) => sku.includes(',')))
        return [{ name: 'grid', children: each('product-card')(choices, {}) }];
      const from = source ? (search ? { search } : { category }) : { skus: skus.join(',') };
      return Object.values(from)[0] ? [{ name: 'product-list', attributes: { ...from, ...attributes } }] : [];
    },
  },
  category: {
    label: 'Category page',
    sketch: ['M4 4h9M4 9h7M4 17h9M4 22h7M4 27h8M18 3h11v11H18zm15 0h11v11H33zM18 18h11v11H18zm15 0h11v11H33z', ''],
    options: [
      { name: 'page-size', label: 'Products on a page', type: 'number', isWhole: true, placeholder: '12' },
      toggle('without-nav', 'Hide the other categories'),
      toggle('without-url', 'Keep choices out of the address'),
    ],
    build({ category, search }, { 'without-nav': withoutNav, 'without-url': withoutUrl, ...attributes } = {}) {
      if (!category && !search) return [];
      // `list`, since editors remove `for`.
      const list = 'products';
      const nav = withoutNav ? [] : [{ name: 'category-nav', attributes: { list, collapsed: true } }];
      const filters = { name: 'product-filters', attributes: { list, 'without-categories': !withoutNav } };
      const products = {
        name: 'product-list',
        attributes: { id: list, ...(search ? { search } : { category }), 'with-url': !withoutUrl, ...attributes },
      };
      const children = [
        { name: 'sidebar', children: [...nav, filters] },
        { name: 'main', children: [products] },
      ];
      return [{ name: 'columns', children }];
    },
  },
  look: {
    label: 'Shop the look',
    sketch: ['M4 3h11v16H4zm14.5 0h11v16h-11zM33 3h11v16H33zM4 26h12', 'M24 23h20v6H24z'],
    options: [{ ...LABEL, placeholder: 'Add all to cart' }],
    build(choices, attributes) {
      const cards = each('product-card')(choices, { propagate: true, 'allow-zero': true });
      const total = [
        { name: 'product-price', attributes: { 'with-saving': true } },
        { name: 'add-to-cart', attributes },
      ];
      return cards.length
        ? [
            {
              name: 'product',
              children: [
                { name: 'grid', children: cards },
                { name: 'row', children: total },
              ],
            },
          ]
        : [];
    },
  },
  basket: {
    label: 'Basket',
    sketch: ['M15 11h18l2 17H13zm5 4V8a4 4 0 0 1 8 0v7', ''],
    options: [
      { name: 'whole', label: 'Shows', type: { '': 'A button with a drawer', page: 'The whole basket' } },
      toggle('with-promo-code', 'Field for promotion codes'),
    ],
    build(_choices, { whole, ...attributes } = {}) {
      if (!whole) return [{ name: 'basket-button', attributes }];
      return [
        { name: 'basket' },
        ...(attributes['with-promo-code'] ? [{ name: 'promo-code' }] : []),
        { name: 'checkout-button' },
      ];
    },
  },
  checkout: {
    label: 'Checkout',
    sketch: ['M4 4h22v6H4zm0 9h22v6H4zm0 9h22v6H4zM30 4h14v24H30zm3 5h8m-8 4h8', 'M33 21h8v4h-8z'],
    options: [toggle('no-promo-code', 'Hide the field for promotion codes')],
    build: (_choices, attributes) => [{ name: 'checkout', attributes }],
  },
  orders: {
    label: 'Orders',
    sketch: ['M4 4h40v24H4zm0 8h40M4 20h40M8 8h14M8 16h14M8 24h14', 'M34 7h6v2h-6zm0 8h6v2h-6zm0 8h6v2h-6z'],
    options: [{ name: 'page-size', label: 'Orders on a page', type: 'number', isWhole: true, placeholder: '10' }],
    build: (_choices, attributes) => [{ name: 'order-history', attributes }],
  },
} satisfies Record<string, Layout>;

export type LayoutName = keyof typeof LAYOUTS;

export function buildSnippet(name: LayoutName, choices: Choices): SnippetNode[] {
  const layout: Layout = LAYOUTS[name];
  const attributes = layout.options.map(
    ({ name, type }) =>
      [name, type === 'switch' ? Boolean(choices.options[name]) : choices.options[name]?.trim()] as const,
  );
  return layout.build(choices, Object.fromEntries(attributes));
}
