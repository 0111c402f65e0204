import type { CustomerCalls } from '../account/customer-calls.js';
import { CustomerStore } from '../account/customer-store.js';
import type { WirePage } from '../catalog/paging.js';
import type { WireLink } from '../catalog/product-link.js';
import { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import { isFalse, toList } from '../util/wire.js';
import { parseReview, parseReviewLink, type Review, type WireReview } from './review.js';

export interface ReviewDraft {
  title: string;
  content: string;
  /** From 1 to 5. */
  rating: number;
  showsName: boolean;
}

/** ICM's status for a second review of one product. */
export const REVIEWED_ALREADY = 422;

/** The signed-in customer's reviews, by SKU. ICM has no list of them all, so it holds those of the products that are followed. */
export class OwnReviews extends CustomerStore<Map<string, Review[]>> {
  readonly #followers = new Set<{ sku: string }>();
  #asked = new Set<string>();

  /** Has each read include the product. Returns the function that stops. */
  follow(sku: string): () => void {
    const follower = { sku };
    this.#followers.add(follower);
    if (this.value && !this.#asked.has(sku)) {
      this.#asked.add(sku);
      void this.refresh();
    }
    return () => void this.#followers.delete(follower);
  }

  /** @param locale The one that it is written in. */
  submit(sku: string, { title, content, rating, showsName }: ReviewDraft, locale: string): Promise<void> {
    const body = { title: title.trim(), content: content.trim(), rating, showAuthorNameFlag: showsName };
    const send = async (calls: CustomerCalls): Promise<void> => {
      const before = this.#of(sku);
      const standing = before.filter(({ status }) => status !== 'rejected');
      // An earlier try has arrived after all.
      if (standing.some((review) => review.title === body.title && review.content === body.content)) return;
      if (standing.length)
        throw new IcmError('refused', `The customer has reviewed ${sku} already.`, { status: REVIEWED_ALREADY });
      await this.write(
        () => this.#send(calls, sku, { method: 'POST', path: [], body, locale, ignoresAnswer: true }),
        () => this.#of(sku).some(({ id }) => !before.some((review) => review.id === id)),
      );
    };
    return this.change(send, { isFresh: true }).finally(this.follow(sku));
  }

  remove(sku: string, id: string): Promise<void> {
    return this.change((calls) =>
      this.write(
        () => this.#send(calls, sku, { method: 'DELETE', path: [id], ignoresAnswer: true }),
        () => !this.#of(sku).some((review) => review.id === id),
      ),
    ).finally(this.follow(sku));
  }

  protected override async load(calls: CustomerCalls): Promise<Map<string, Review[]>> {
    this.#asked = new Set([...this.#followers].map(({ sku }) => sku));
    return new Map(
      await Promise.all([...this.#asked].map(async (sku) => [sku, await this.#read(calls, sku)] as const)),
    );
  }

  #of(sku: string): Review[] {
    return this.value?.get(sku) ?? [];
  }

  async #read(calls: CustomerCalls, sku: string): Promise<Review[]> {
    const list = await this.#send<WirePage<WireLink>>(calls, sku, {
      path: [],
      query: { own: 'true', attrs: 'own' },
    }).catch((error: IcmError) => (error.status === 404 ? undefined : Promise.reject(error)));
    const links = toList(list?.elements)
      .map(parseReviewLink)
      .filter(({ isOthers }) => !isOthers);
    const reviews = links.map(async ({ id }) => {
      const wire = await this.#send<WireReview>(calls, sku, { path: [id] });
      return isFalse(wire.own) ? [] : [parseReview(id, wire)];
    });
    return (await Promise.all(reviews)).flat();
  }

  /** @param request Its path starts below the product's `reviews`. */
  async #send<Body>(calls: CustomerCalls, sku: string, request: IcmRequest): Promise<Body> {
    const spgid = (await this.session.identify())?.pgid;
    return calls.send({ ...request, path: ['products', sku, 'reviews', ...request.path], spgid });
  }
}
