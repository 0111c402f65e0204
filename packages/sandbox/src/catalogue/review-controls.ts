import type { World } from '../world.js';
import type { WrittenReview } from './reviews.js';

export interface ReviewControls {
  /** Those that customers have written, the oldest first. */
  reviews(): WrittenReview[];
  moderateReview(id: string, status: WrittenReview['status']): void;
}

export const reviewControlsOf = ({ reviews }: World): ReviewControls => ({
  reviews: () => structuredClone([...reviews]),
  moderateReview(id, status) {
    const review = [...reviews].find((each) => each.id === id);
    if (!review) throw new Error(`No customer has written a review "${id}".`);
    review.status = status;
  },
});
