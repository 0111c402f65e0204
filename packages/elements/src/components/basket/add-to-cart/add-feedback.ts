import type { IcmError } from '@icm-elements/core';

export interface AddFeedback {
  /** `added` is only announced. A `notice` (added, but not as asked) and an `error` are shown too. */
  kind: 'added' | 'notice' | 'error';
  /** Without one, it says that the add failed. */
  text?: string;
  error?: IcmError;
  /** It goes once the quantity is corrected. */
  isAboutQuantity?: boolean;
}
