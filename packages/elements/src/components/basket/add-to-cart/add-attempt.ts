import type { Choice, IcmError, ProductContext, Shop } from '@icm-elements/core';
import type { TemplateResult } from 'lit';

/** A press of the button, with the SKU and the choice of that moment. */
export interface Press {
  host: Element;
  context: ProductContext;
  sku: string;
  choice: Choice;
}

export interface AddFeedback {
  /** `added` is only announced. A `notice` (added, but not as asked) and an `error` are shown too. */
  kind: 'added' | 'notice' | 'error';
  /** Without one, it says that the add failed. */
  text?: string;
  error?: IcmError;
  /** It goes once the quantity is corrected. */
  isAboutQuantity?: boolean;
}

/** How far a press has come. */
export interface AddAttempt {
  sku: string;
  shop?: Shop;
  phase?: 'adding' | 'added';
  /** Stands before the label. */
  symbol?: TemplateResult;
  /** Further presses are ignored. */
  ignoresPresses?: boolean;
  feedback?: AddFeedback;
}
