import { DOMAIN } from '../catalogue/categories.js';
import type { Call } from './call.js';

export const CONFIGURATION_INCLUDE = 'include.configuration.pagelet2-Include';

const DEFINITION = 'app_sf_base_cm:component.configuration.pagelet2-Component';

/** The include's pagelets: none until one of the switches has a value. */
export function configurationPagelets({ switches }: Call): object[] | undefined {
  const given = Object.entries({
    Features: switches.cmsFeatures,
    AddFeatures: switches.cmsAddFeatures,
    CSSProperties: switches.cmsCssProperties,
    ConfigurationJSON: switches.cmsJson,
  }).filter(([, value]) => value);
  if (!given.length) return undefined;
  // What a storefront would apply to its whole page.
  const styling = Object.entries({ CSSStyling: 'body { display: none }', CSSFile: `${DOMAIN}:/theme.css` });
  const parameters = [...given, ...styling].map(
    ([name, value]) => [name, { value, definitionQualifiedName: `${DEFINITION}-${name}` }] as const,
  );
  return [
    {
      type: 'Pagelet',
      id: 'configuration',
      domain: DOMAIN,
      definitionQualifiedName: DEFINITION,
      configurationParameters: Object.fromEntries(parameters),
    },
  ];
}
