import { type Envelope, type Feedback, messagesOf, parseFeedback, type WireFeedback } from '../http/feedback.js';
import { isFalse, isTrue, type WireBoolean, type WireList } from '../util/wire.js';
import type { BasketItem } from './basket.js';

/** Something that ICM said, and what it is about. */
export interface BasketNotice {
  kind: 'error' | 'notice';
  text: string;
  lineId?: string;
  sku?: string;
}

/** What ICM said of a change that went through, wholly or in part. */
export interface BasketOutcome {
  /** ICM put in another quantity than was asked for. */
  isAdjusted: boolean;
  /** Why some items were left out. Each has the item's index in `paths`. */
  refusals: Feedback[];
  /** ICM's sentences that the shopper should see. */
  notices: BasketNotice[];
  /** Custom fields that ICM does not know, or does not let the shopper change. */
  ignoredFields: string[];
  /** What ICM said of the change as a whole, such as "The code was applied". */
  summary?: string;
}

export interface Validation {
  /** Nothing is wrong, and nothing was changed that the shopper should see first. */
  mayProceed: boolean;
  notices: BasketNotice[];
}

export const UNREMARKABLE: BasketOutcome = { isAdjusted: false, refusals: [], notices: [], ignoredFields: [] };

const ROUTINE_CODE = /added_to_existing_line_item\.info$|^include\.not_resolved/;
/** Only some of ICM's codes for a quantity that it has changed say so. */
const ADJUSTED_CODE = /adjusted_quantity|_(m(ax|in)_item_quantity_exceeded|quantity_updated_\w+)\.info$/;
/** Unlike other infos, this one says that a change was not made, or only in part. */
const INCOMPLETE_CODE = 'basket.line_item.update.info';
const IGNORED_FIELD_CODE = /^(.+)_not_found_info$/;

export const isNotable = ({ code = '' }: Feedback): boolean => !ROUTINE_CODE.test(code);

/** @param items The request, whose indexes the feedback's paths name. */
export function noticesIn(feedback: Feedback[], kind: BasketNotice['kind'], items: BasketItem[] = []): BasketNotice[] {
  return feedback.flatMap((entry) => {
    const all = [entry, ...entry.causes];
    const index = all.map(({ paths }) => /^\$\[(\d+)\]/.exec(paths[0] ?? '')?.[1]).find(Boolean);
    const parameter = (name: string): string | undefined =>
      all.map(({ parameters }) => parameters?.[name]).find(Boolean);
    const item = index ? items[Number(index)] : items.length === 1 ? items[0] : undefined;
    return messagesOf([entry]).map((text) => ({
      kind,
      text,
      lineId: parameter('lineItemId'),
      sku: parameter('productSku') ?? item?.sku,
    }));
  });
}

export function parseOutcome(answer: Envelope<unknown>, items?: BasketItem[]): BasketOutcome {
  const infos = parseFeedback(answer.infos).filter(isNotable);
  const causes = infos.flatMap((info) => info.causes);
  const fieldOf = ({ code = '' }: Feedback): string | undefined => IGNORED_FIELD_CODE.exec(code)?.[1];
  // The infos themselves only say "done"; anything of note is in their causes.
  const notable = infos.map((info) => ({
    ...info,
    message: info.code === INCOMPLETE_CODE && !info.causes.length ? info.message : undefined,
    causes: info.causes.filter((cause) => isNotable(cause) && !fieldOf(cause)),
  }));
  const refusals = parseFeedback(answer.errors).filter(isNotable);
  return {
    isAdjusted: [...infos, ...causes].some(({ code = '' }) => ADJUSTED_CODE.test(code)),
    refusals,
    notices: [...noticesIn(refusals, 'error', items), ...noticesIn(notable, 'notice', items)],
    ignoredFields: [...infos, ...causes].flatMap((entry) => fieldOf(entry) ?? []),
    summary: infos[0]?.message,
  };
}

export interface WireValidation {
  results?: {
    valid?: WireBoolean;
    adjusted?: WireBoolean;
    errors?: WireList<WireFeedback>;
    infos?: WireList<WireFeedback>;
  };
}

export function parseValidation({ results }: WireValidation = {}): Validation {
  return {
    mayProceed: !isFalse(results?.valid) && !isTrue(results?.adjusted),
    notices: [
      ...noticesIn(parseFeedback(results?.errors), 'error'),
      ...noticesIn(parseFeedback(results?.infos), 'notice'),
    ],
  };
}
