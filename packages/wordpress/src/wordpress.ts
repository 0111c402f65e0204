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

const globals = globalThis as unknown as {
  wp: WordPress;
  icmElementsEditor: { settings: Record<string, string>; script: string };
};

export const { wp } = globals;
export const { settings, script: scriptUrl } = globals.icmElementsEditor;

export const h = wp.element.createElement;
/** Call `i18n.__` with two literals: WordPress's tools find the texts in the minified file by that shape. */
export const { i18n } = wp;
