import { routes } from './call.js';
import { refusal } from './replies.js';

/** Where the shop ships to, with the names of each country's regions by their codes. */
const COUNTRIES = new Map<string, Record<string, string>>([
  ['US', { CA: 'California', NY: 'New York', OR: 'Oregon' }],
  ['DE', {}],
  ['FR', {}],
]);

export const countryRoutes = routes()
  .get('/countries', ({ env: { locale } }) => {
    const names = new Intl.DisplayNames(locale.replace('_', '-'), { type: 'region' });
    return Response.json({ data: [...COUNTRIES.keys()].map((id) => ({ id, name: names.of(id) })) });
  })
  .get('/countries/:id/main-divisions', ({ req }) => {
    const regions = COUNTRIES.get(req.param('id'));
    return regions
      ? Response.json({ data: Object.entries(regions).map(([id, name]) => ({ id, name })) })
      : refusal(404, { code: 'country.not_found.error', message: 'The country could not be found.' });
  });
