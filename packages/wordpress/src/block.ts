import { ProductSearch } from './product-search.js';
import { h, settings, translate, wp } from './wordpress.js';

interface Attributes {
  sku: string;
  layout: string;
  withQuantity: boolean;
}

/** By the element's name. `includes/block.php` lists them too. */
const LAYOUTS = {
  'product-card': 'Card',
  'product-detail': 'Detail',
  'add-to-cart': 'Button',
  'product-price': 'Price',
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
  const placeholder = { icon: 'cart', label: translate('ICM product') };

  if (!settings.url || !settings.channel) {
    return h(
      'div',
      props,
      h(Placeholder, {
        ...placeholder,
        instructions: translate('An administrator must first name the shop, under Settings, ICM Elements.'),
      }),
    );
  }
  if (!sku)
    return h(
      'div',
      props,
      h(Placeholder, placeholder, h(ProductSearch, { onChoose: (chosen: string) => setAttributes({ sku: chosen }) })),
    );

  const options = Object.entries(LAYOUTS).map(([value, label]) => ({ value, label: translate(label) }));
  const panel = h(
    PanelBody,
    { title: translate('Product') },
    h(SelectControl, {
      label: translate('Layout'),
      value: layout,
      options,
      onChange: (chosen: string) => setAttributes({ layout: chosen }),
    }),
    layout === 'product-card' &&
      h(ToggleControl, {
        label: translate('Quantity field'),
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
        h(ToolbarButton, { onClick: () => setAttributes({ sku: '' }) }, translate('Replace product')),
      ),
    ),
    h(InspectorControls, null, panel),
    // A click selects the block, and buys nothing.
    h('div', { inert: 'inert' }, h(`icm-${layout}`, { sku, 'with-quantity': String(withQuantity) })),
  );
}

wp.blocks.registerBlockType('icm-elements/product', { edit: Edit, save: () => null });
