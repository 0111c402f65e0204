import { reviewsOf } from '../catalogue/reviews.js';
import { inLocale } from '../locales.js';
import { routes, uriOf } from './call.js';
import { collection, plain } from './replies.js';

export const reviewRoutes = routes()
  .get('/products/:sku/reviews', ({ env, req }) => {
    const product = env.catalogue.find(req.param('sku'));
    if (!product) return plain(404, 'Not Found');
    // None is by a customer of the sandbox.
    const reviews = req.query('own') === 'true' ? [] : reviewsOf(product);
    const links = reviews.map(({ id, title }) => ({
      type: 'Link',
      title: inLocale(title, env.locale),
      uri: uriOf(env, 'products', product.sku, 'reviews', id),
    }));
    return Response.json(collection(links));
  })
  .get('/products/:sku/reviews/:id', ({ env: { catalogue, locale }, req }) => {
    const product = catalogue.find(req.param('sku'));
    const review = product && reviewsOf(product).find(({ id }) => id === req.param('id'));
    if (!review) return plain(404, 'Not Found');
    return Response.json({
      type: 'Review',
      id: review.id,
      authorFirstName: review.author[0],
      authorLastName: review.author[1],
      showAuthorNameFlag: true,
      title: inLocale(review.title, locale),
      content: inLocale(product.summary, locale),
      rating: review.stars,
      creationDate: new Date(review.date).toISOString(),
      localeID: locale,
      own: false,
    });
  });
