import { messagesOf, toIcmError } from '@icm-elements/core';
import { report } from '../../../runtime/report.js';
import { reloadAdvice } from '../../../ui/failure.js';

/** Reports a failed change to the author, and gives the words for the shopper: ICM's where it had any. */
export function explainFailure(thrown: unknown, origin: Node, fallback: string, language: string): string {
  const error = toIcmError(thrown);
  report(error, origin);
  return (
    (error.code === 'refused' && messagesOf(error.feedback).join(' ')) || (reloadAdvice(error, language) ?? fallback)
  );
}
