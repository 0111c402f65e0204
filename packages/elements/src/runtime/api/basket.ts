import { type Basket, loadCode } from '@icm-elements/core';
import type * as Actions from '../basket/basket-actions.js';
import { withCode } from '../code.js';

type Method = Exclude<keyof typeof Actions, 'follow'>;

const importActions = (): Promise<typeof Actions> => import('../basket/basket-actions.js');

/** The methods' code comes with the first call. */
const lazy = <Name extends Method>(name: Name): (typeof Actions)[Name] =>
  (async (...args: never[]) =>
    ((await loadCode(importActions()))[name] as (...given: never[]) => unknown)(...args)) as (typeof Actions)[Name];

/** The basket of the page's shop, which the elements show too. Each method rejects with an `IcmError`. */
export const basket = {
  /** Nothing until the first add. */
  get: lazy('get'),
  /** Says that something other than the kit has changed the basket. The elements of all tabs catch up. */
  refresh: lazy('refresh'),
  /** A SKU with a quantity, or several items in one request. */
  add: lazy('add'),
  /** 0 removes the line. */
  setQuantity: lazy('setQuantity'),
  remove: lazy('remove'),
  addCode: lazy('addCode'),
  removeCode: lazy('removeCode'),
  /** Calls back with the basket once it is known, and after each change, also from other tabs. Returns the function that stops. */
  subscribe(listener: (basket: Basket | undefined) => void): () => void {
    const subscription = new AbortController();
    withCode(importActions, ({ follow }) => follow(listener, subscription.signal));
    return () => subscription.abort();
  },
};
