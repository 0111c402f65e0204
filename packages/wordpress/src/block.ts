import { loadElementsFor } from './load-elements.js';
import { ProductSearch } from './product-search.js';
import { h, i18n, settings, wp } from './wordpress.js';

interface Attributes {
  sku: string;
  layout: string;
  withQuantity: boolean;
}

/** By the element's name. `includes/block.php` lists them too. */
const LAYOUTS = {
  'product-card': i18n.__('Card', 'icm-elements'),
  'product-detail': i18n.__('Detail', 'icm-elements'),
  'add-to-cart': i18n.__('Button', 'icm-elements'),
  'product-price': i18n.__('Price', 'icm-elements'),
};

function Edit({
  attributes,
  setAttributes,
}: {
  attributes: Attributes;
  setAttributes: (changes: Partial<Attributes>) => void;
}): unknown {
  const { BlockControls, InspectorControls, useBlockProps } = wp.blockEditor;
  const { PanelBody, Placeholder, SelectControl, ToggleControl, ToolbarButton, ToolbarGroup } = wp.components;
  const { sku, withQuantity } = attributes;
  const layout = attributes.layout in LAYOUTS ? attributes.layout : 'product-card';
  const props = useBlockProps();
  const placeholder = { icon: 'cart', label: i18n.__('ICM product', 'icm-elements') };

  if (!settings.url || !settings.channel) {
    return h(
      'div',
      props,
      h(Placeholder, {
        ...placeholder,
        instructions: i18n.__(
          'An administrator must first name the shop, under Settings, ICM Elements.',
          'icm-elements',
        ),
      }),
    );
  }
  if (!sku)
    return h(
      'div',
      props,
      h(Placeholder, placeholder, h(ProductSearch, { onChoose: (chosen: string) => setAttributes({ sku: chosen }) })),
    );

  const options = Object.entries(LAYOUTS).map(([value, label]) => ({ value, label }));
  const panel = h(
    PanelBody,
    { title: i18n.__('Product', 'icm-elements') },
    h(SelectControl, {
      label: i18n.__('Layout', 'icm-elements'),
      value: layout,
      options,
      onChange: (chosen: string) => setAttributes({ layout: chosen }),
    }),
    layout === 'product-card' &&
      h(ToggleControl, {
        label: i18n.__('Quantity field', 'icm-elements'),
        checked: withQuantity,
        onChange: (isOn: boolean) => setAttributes({ withQuantity: isOn }),
      }),
  );
  return h(
    'div',
    props,
    h(
      BlockControls,
      null,
      h(
        ToolbarGroup,
        null,
        h(ToolbarButton, { onClick: () => setAttributes({ sku: '' }) }, i18n.__('Replace product', 'icm-elements')),
      ),
    ),
    h(InspectorControls, null, panel),
    // A click selects the block, and buys nothing.
    h(
      'div',
      { inert: 'inert', ref: loadElementsFor },
      h(`icm-${layout}`, { sku, 'with-quantity': String(withQuantity) }),
    ),
  );
}

wp.blocks.registerBlockType('icm-elements/product', { edit: Edit, save: () => null });
