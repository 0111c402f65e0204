import { COUNTRIES, countryName } from '../addresses/countries.js';
import { routes } from './call.js';
import { refusal } from './replies.js';

export const countryRoutes = routes()
  .get('/countries', ({ env: { locale } }) =>
    Response.json({ data: [...COUNTRIES.keys()].map((id) => ({ id, name: countryName(id, locale) })) }),
  )
  .get('/countries/:id/main-divisions', ({ req }) => {
    const country = COUNTRIES.get(req.param('id'));
    return country
      ? Response.json({ data: Object.entries(country.regions).map(([id, name]) => ({ id, name })) })
      : refusal(404, { code: 'country.not_found.error', message: 'The country could not be found.' });
  });
