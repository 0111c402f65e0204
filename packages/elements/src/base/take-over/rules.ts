import type { Shop } from '@icm-elements/core';

/** What an element's class tells the take-over of server-rendered HTML, in its static `takeOverRules`. */
export interface TakeOverRules {
  /**
   * What its controls do, which decides how input from before the script ran is repeated.
   * - `add`: sends what the others have set. The element has `askAgain()`, for a press whose meaning is in doubt.
   * - `choice`: sets what an add will send.
   * - `stepper`: likewise, by presses that cannot be counted afterwards.
   * - `list`: replaces the elements inside it.
   */
  input?: 'add' | 'choice' | 'stepper' | 'list';
  /** Loads code that it will need, so that it can render whole at once, as the server did. */
  prepare?(shop: Shop, element: Element): unknown;
}

export const rulesOf = (elementClass: object | undefined): TakeOverRules =>
  (elementClass as { takeOverRules?: TakeOverRules } | undefined)?.takeOverRules ?? {};
