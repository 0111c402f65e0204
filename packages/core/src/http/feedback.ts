import { toList, type WireList } from '../util/wire.js';

/** An error or info from ICM. */
export interface Feedback {
  code?: string;
  /** In the shopper's language. */
  message?: string;
  /** JSONPaths into the request, or the names of the fields at fault. */
  paths: string[];
  /** Such as `lineItemId` and `productSku`. */
  parameters?: Record<string, string>;
  causes: Feedback[];
}

export interface WireFeedback {
  code?: string;
  message?: string;
  paths?: WireList<string>;
  parameters?: Record<string, string>;
  causes?: WireList<WireFeedback>;
}

/** The envelope of the versioned APIs. */
export interface Envelope<Data, Included = never> {
  data?: Data;
  included?: Included;
  infos?: WireList<WireFeedback>;
  errors?: WireList<WireFeedback>;
  messages?: WireList<WireFeedback>;
}

export function parseFeedback(wire: WireList<WireFeedback> | undefined): Feedback[] {
  return toList(wire).map(({ code, message, paths, parameters, causes }) => ({
    code,
    message,
    paths: toList(paths),
    parameters,
    causes: parseFeedback(causes),
  }));
}

/** The most specific sentences: a cause says "out of stock" where its parent only says "not added". */
export function messagesOf(feedback: Feedback[]): string[] {
  const sentences = feedback.flatMap(({ message, causes }) => {
    const specific = messagesOf(causes);
    return specific.length ? specific : toList(message);
  });
  return [...new Set(sentences)];
}
