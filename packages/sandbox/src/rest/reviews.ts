import type { Context } from 'hono';
import { newId } from '../basket/baskets.js';
import { type Review, reviewsOf, type WrittenReview } from '../catalogue/reviews.js';
import type { Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import { bodyOf, type Call, routes, uriOf } from './call.js';
import { badRequest, collection, plain } from './replies.js';

type Listed = Review & Partial<WrittenReview>;

const isOwn = ({ customer }: Call, { login }: Listed): boolean => Boolean(login) && login === customer?.login;

/** The latest first. Only its author sees one that is not approved. */
function visibleReviews(call: Call, product: Product): Listed[] {
  const written = [...call.reviews].filter(
    (review) => review.sku === product.sku && (review.status === 'APPROVED' || isOwn(call, review)),
  );
  return [...written.reverse(), ...reviewsOf(product)];
}

function forProduct(handle: (call: Call, product: Product, request: Context['req']) => Response) {
  return ({ env, req }: Context<{ Bindings: Call }>): Response => {
    const product = env.catalogue.find(req.param('sku'));
    return product ? handle(env, product, req) : plain(404, 'Not Found');
  };
}

const forReview = (handle: (call: Call, review: Listed) => Response): ReturnType<typeof forProduct> =>
  forProduct((call, product, request) => {
    const review = visibleReviews(call, product).find(({ id }) => id === request.param('id'));
    return review ? handle(call, review) : plain(404, 'Not Found');
  });

function linkTo(call: Call, { sku }: Product, review: Listed, attrs = ''): object {
  const { locale, switches } = call;
  const isNamed = review.showsAuthor || switches.reviewAuthors === 'all';
  const attributes = [
    ...(isNamed ? [{ name: 'authorName', type: 'String', value: review.author.join(' ') }] : []),
    { name: 'title', type: 'String', value: inLocale(review.title, locale) },
    { name: 'content', type: 'String', value: inLocale(review.content, locale) },
    { name: 'rating', type: 'Integer', value: review.stars },
    { name: 'creationDate', type: 'Date', value: review.date },
    { name: 'status', type: 'String', value: review.status ?? 'APPROVED' },
    { name: 'own', type: 'Boolean', value: isOwn(call, review) },
  ].filter(({ name }) => attrs.split(',').includes(name.toLowerCase()));
  return {
    type: 'Link',
    title: inLocale(review.title, locale),
    uri: uriOf(call, 'products', sku, 'reviews', review.id),
    attributes: switches.reviewAttributes && attributes.length ? attributes : undefined,
  };
}

function list(call: Call, product: Product, request: Context['req']): Response {
  const { own, attrs } = request.query();
  const reviews = visibleReviews(call, product).filter((review) => !own || own === String(isOwn(call, review)));
  return Response.json(collection(reviews.map((review) => linkTo(call, product, review, attrs))));
}

const read = (call: Call, review: Listed): Response =>
  Response.json({
    type: 'Review',
    id: review.id,
    authorFirstName: review.author[0],
    authorLastName: review.author[1],
    showAuthorNameFlag: review.showsAuthor,
    title: inLocale(review.title, call.locale),
    content: inLocale(review.content, call.locale),
    rating: review.stars,
    creationDate: new Date(review.date).toISOString(),
    localeID: call.locale,
    status: review.status ?? 'APPROVED',
    own: isOwn(call, review),
  });

function write(call: Call, product: Product): Response {
  const { customer, switches } = call;
  if (!customer) return plain(401, 'Unauthorized');
  const { title, content, rating, showAuthorNameFlag } = bodyOf<Record<string, unknown>>(call) ?? {};
  const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
  const stars = [1, 2, 3, 4, 5].find((each) => each === rating);
  if (!isText(title) || !isText(content) || !stars) return badRequest('review.invalid_fields.error');
  if (visibleReviews(call, product).some((review) => isOwn(call, review))) return plain(422, 'Unprocessable Entity');
  const review: WrittenReview = {
    id: newId(),
    sku: product.sku,
    login: customer.login,
    author: [customer.firstName, customer.lastName],
    showsAuthor: showAuthorNameFlag === true,
    title,
    content,
    stars,
    date: Date.now(),
    status: switches.reviewModeration ? 'NEW' : 'APPROVED',
  };
  call.reviews.add(review);
  return Response.json(linkTo(call, product, review), { status: 201 });
}

function remove(call: Call, review: Listed): Response {
  if (!call.customer) return plain(401, 'Unauthorized');
  if (!isOwn(call, review)) return plain(403, 'Forbidden');
  call.reviews.delete(review as WrittenReview);
  return new Response(null, { status: 204 });
}

export const reviewRoutes = routes()
  .get('/products/:sku/reviews', forProduct(list))
  .post('/products/:sku/reviews', forProduct(write))
  .get('/products/:sku/reviews/:id', forReview(read))
  .delete('/products/:sku/reviews/:id', forReview(remove));
