// The little of WordPress's editor API that the block uses. The editor provides it as a global.
type Component = unknown;

export interface WordPress {
  blocks: { registerBlockType(name: string, settings: object): void };
  blockEditor: Record<'InspectorControls' | 'BlockControls', Component> & { useBlockProps: () => object };
  components: Record<
    | 'Button'
    | 'PanelBody'
    | 'Placeholder'
    | 'SelectControl'
    | 'Spinner'
    | 'TextControl'
    | 'ToggleControl'
    | 'ToolbarButton'
    | 'ToolbarGroup',
    Component
  >;
  element: {
    createElement: (type: Component, props?: object | null, ...children: unknown[]) => unknown;
    useEffect: (effect: () => (() => void) | undefined, dependencies: unknown[]) => void;
    useState: <T>(initial: T) => [T, (value: T) => void];
  };
  i18n: { __: (text: string, domain: string) => string };
}

export const { wp, icmElementsEditorSettings: settings } = globalThis as unknown as {
  wp: WordPress;
  icmElementsEditorSettings: Record<string, string>;
};

export const h = wp.element.createElement;
export const translate = (text: string): string => wp.i18n.__(text, 'icm-elements');
