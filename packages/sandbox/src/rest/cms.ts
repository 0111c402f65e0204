import { DOMAIN } from '../catalogue/categories.js';
import { inLocale } from '../locales.js';
import { type Call, routes } from './call.js';
import { CONFIGURATION_INCLUDE, configurationPagelets } from './configuration-component.js';
import { listed } from './lists.js';
import { plain } from './replies.js';

const CARTRIDGE = 'app_sf_base_cm';
const HOME = 'include.homepage.content.pagelet2-Include';

/** The products that have a label, such as "new". */
function featuredProducts(call: Call): object {
  const definitionQualifiedName = `${CARTRIDGE}:component.common.productListManual.pagelet2-Component`;
  const parameters = {
    Title: inLocale(['Featured', 'Empfohlen', 'À la une'], call.locale),
    Products: listed(call).flatMap(({ sku, label }) => (label ? `${sku}@${DOMAIN}` : [])),
    ListStyle: 'plain',
    ListItemStyle: 'tile',
    CSSClass: 'container',
    ListItemCSSClass: 'col-6 col-lg-3',
  };
  const entries = Object.entries(parameters).map(
    ([name, value]) => [name, { value, definitionQualifiedName: `${definitionQualifiedName}-${name}` }] as const,
  );
  return {
    type: 'Pagelet',
    id: 'featured',
    domain: DOMAIN,
    definitionQualifiedName,
    configurationParameters: Object.fromEntries(entries),
  };
}

const entryPoint = (id: string, pagelets?: object[]): Response =>
  Response.json({
    type: 'PageletEntryPoint',
    id,
    displayName: id,
    domain: DOMAIN,
    definitionQualifiedName: `${CARTRIDGE}:${id}`,
    pagelets,
  });

// Every include and view context that is named in ICM's way exists. Only the home page and the configuration have content.
export const cmsRoutes = routes()
  .get('/cms/includes/:id', ({ env, req }) => {
    const id = req.param('id');
    if (!/^include\..+\.pagelet2-Include$/.test(id)) return plain(404, 'Not Found');
    if (id === CONFIGURATION_INCLUDE) return entryPoint(id, configurationPagelets(env));
    return entryPoint(id, id === HOME ? [featuredProducts(env)] : undefined);
  })
  .get('/cms/viewcontexts/:id/entrypoint', ({ req }) => {
    const [id = ''] = req.param('id').split('@');
    return id.startsWith('viewcontext.') ? entryPoint(id) : plain(404, 'Not Found');
  });
