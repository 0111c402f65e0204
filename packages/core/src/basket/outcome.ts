import { type Envelope, type Feedback, messagesOf, parseFeedback } from '../http/feedback.js';

/** What ICM said of a change that went through, wholly or in part. */
export interface BasketOutcome {
  /** ICM put in another quantity than was asked for. */
  isAdjusted: boolean;
  /** Why some items were left out. Each has the item's index in `paths`. */
  refusals: Feedback[];
  /** ICM's sentences that the shopper should see. */
  notices: string[];
}

const ROUTINE_CODES = /added_to_existing_line_item\.info$|^include\.not_resolved/;

export function parseOutcome({ infos, errors }: Envelope<unknown>): BasketOutcome {
  // The infos themselves only say "done"; anything of note is in their causes.
  const causes = parseFeedback(infos)
    .flatMap((info) => info.causes)
    .filter(({ code = '' }) => !ROUTINE_CODES.test(code));
  const refusals = parseFeedback(errors).filter(({ code = '' }) => !ROUTINE_CODES.test(code));
  return {
    isAdjusted: causes.some(({ code }) => code?.includes('adjusted_quantity')),
    refusals,
    notices: messagesOf([...refusals, ...causes]),
  };
}
