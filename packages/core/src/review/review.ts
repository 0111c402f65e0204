import { idsIn } from '../account/link-ids.js';
import type { WireLink } from '../catalog/product-link.js';
import { isFalse, isTrue, toList, toPositive, type WireBoolean, type WireNumber } from '../util/wire.js';

/** Its texts are a shopper's, and never HTML. */
export interface Review {
  id: string;
  title: string;
  content: string;
  /** From 1 to 5. */
  rating?: number;
  /** Only where the author has allowed it. */
  author?: string;
  /** Such as `2031-05-14`. */
  day?: string;
  status: 'pending' | 'published' | 'rejected';
}

export interface WireReview {
  title?: string;
  content?: string;
  rating?: WireNumber;
  authorFirstName?: string;
  authorLastName?: string;
  showAuthorNameFlag?: WireBoolean;
  creationDate?: string | number;
  status?: string;
  own?: WireBoolean;
}

/** What a list tells of a review. */
export interface ReviewLink {
  id: string;
  /** Without its author. Missing where ICM has ignored `attrs`. */
  review?: Review;
  /** The link does not tell whether its owner wants it shown. */
  name?: string;
  isOthers: boolean;
}

export const REVIEW_ATTRIBUTES = 'authorname,title,content,rating,creationdate,status,own';

function statusOf(status: string): Review['status'] {
  if (/^NEW/i.test(status)) return 'pending';
  return /^REJECTED/i.test(status) ? 'rejected' : 'published';
}

export function parseReview(id: string, wire: WireReview): Review {
  const date = new Date(toPositive(wire.creationDate) ?? wire.creationDate ?? NaN);
  const name = [wire.authorFirstName, wire.authorLastName].join(' ').trim();
  const rating = toPositive(wire.rating);
  return {
    id,
    title: String(wire.title ?? ''),
    content: String(wire.content ?? ''),
    rating: rating && Math.min(rating, 5),
    author: (isTrue(wire.showAuthorNameFlag) && name) || undefined,
    day: date.getTime() ? date.toISOString().slice(0, 10) : undefined,
    status: statusOf(wire.status ?? ''),
  };
}

export function parseReviewLink(link: WireLink): ReviewLink {
  const id = idsIn({ elements: link })[0]!;
  // They are asked for in small letters, and may come back in either.
  const { authorname, creationdate, own, ...wire } = Object.fromEntries(
    toList(link.attributes).map(({ name = '', value }) => [name.toLowerCase(), value]),
  ) as WireReview & { authorname?: string; creationdate?: string | number };
  const isWhole = wire.content != null && wire.rating != null;
  return {
    id,
    review: isWhole ? parseReview(id, { title: link.title, ...wire, creationDate: creationdate }) : undefined,
    name: String(authorname ?? '').trim() || undefined,
    isOthers: isFalse(own),
  };
}
