import { FIELD_TEXTS } from '../basket/custom-fields.js';
import { inLocale } from '../locales.js';
import { routes } from './call.js';

export const localizationRoutes = routes().get('/localizations', ({ env: { switches, locale }, req }) => {
  const starts = (req.query('searchKeys') ?? '').split(',');
  const texts = switches.customFields === 'off' ? [] : FIELD_TEXTS;
  const found = texts.filter(([key]) => starts.some((start) => key.startsWith(start)));
  return Response.json(Object.fromEntries(found.map(([key, text]) => [key, inLocale(text, locale)])));
});
