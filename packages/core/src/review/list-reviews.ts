import { readAll } from '../catalog/paging.js';
import type { WireLink } from '../catalog/product-link.js';
import type { IcmError } from '../errors.js';
import type { Shop } from '../shop.js';
import { track, type Tracked } from '../util/tracked.js';
import { isFalse } from '../util/wire.js';
import {
  parseReview,
  parseReviewLink,
  type Review,
  REVIEW_ATTRIBUTES,
  type ReviewLink,
  type WireReview,
} from './review.js';

export interface ReviewQuery {
  sku: string;
  /** From 1. */
  page: number;
  pageSize: number;
}

export interface ReviewPage {
  reviews: Review[];
  total: number;
  /** How many of them all gave one star, two, and so on. Missing where ICM's list has no ratings. */
  ratings?: number[];
}

/** Its key in an `AnswerSource`. */
export const reviewsKey = ({ sku, page, pageSize }: ReviewQuery): string => `reviews ${page} ${pageSize} ${sku}`;

const readLinks = ({ catalog }: Shop, sku: string): Promise<ReviewLink[]> =>
  catalog.cached(`review links ${sku}`, async () => {
    const links = await readAll<WireLink>((page) =>
      catalog.read(['products', sku, 'reviews'], { own: 'false', attrs: REVIEW_ATTRIBUTES, ...page }),
    ).catch(async (error: IcmError) => {
      if (error.status !== 404) throw error;
      // Only the product tells an unknown SKU from one without reviews.
      await catalog.summary(sku);
      return [];
    });
    return links.map(parseReviewLink).filter(({ review }) => (review?.status ?? 'published') === 'published');
  });

const readWhole = ({ catalog }: Shop, sku: string, id: string): Promise<WireReview> =>
  catalog.cached(`review ${id} ${sku}`, () => catalog.read(['products', sku, 'reviews', id]));

/** Only a review itself has its author's consent. The list's names can be trusted once it is seen to leave a refused one out. */
async function withholdsNames(shop: Shop, sku: string, links: ReviewLink[]): Promise<boolean> {
  const nameless = links.find(({ review, name }) => review && !name);
  if (!nameless || !links.some(({ name }) => name)) return false;
  return isFalse((await readWhole(shop, sku, nameless.id).catch(() => undefined))?.showAuthorNameFlag);
}

async function loadPage(shop: Shop, { sku, page, pageSize }: ReviewQuery): Promise<ReviewPage> {
  const links = await readLinks(shop, sku);
  const trustsNames = await withholdsNames(shop, sku, links);
  async function complete({ id, review, name }: ReviewLink): Promise<Review | undefined> {
    if (review && (!name || trustsNames)) return { ...review, author: name };
    try {
      return parseReview(id, await readWhole(shop, sku, id));
    } catch (error) {
      // It may have been deleted since the list was read.
      if (review || (error as IcmError).status === 404) return review;
      throw error;
    }
  }
  const reviews = await Promise.all(links.slice((page - 1) * pageSize, page * pageSize).map(complete));
  const ratings = links.map(({ review }) => Math.round(review?.rating ?? 0));
  return {
    reviews: reviews.filter((review): review is Review => review?.status === 'published'),
    total: links.length,
    ratings: ratings.every(Boolean)
      ? [1, 2, 3, 4, 5].map((stars) => ratings.filter((each) => each === stars).length)
      : undefined,
  };
}

/** The published reviews of others than the visitor. ICM lists them all at once, so further pages need no new list. */
export const listReviews = (shop: Shop, query: ReviewQuery): Tracked<ReviewPage> =>
  shop.ask(reviewsKey(query), () => track(loadPage(shop, query)));
