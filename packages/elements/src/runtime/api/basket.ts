import type { Basket, BasketOutcome, CustomFields } from '@icm-elements/core';
import { logOnce } from '../report.js';

export interface BasketItemInput {
  sku: string;
  /** The product's minimum by default. */
  quantity?: number;
  customFields?: CustomFields;
}

const actions = (): Promise<typeof import('../basket/basket-actions.js')> => import('../basket/basket-actions.js');

/** The basket of the page's shop, which the elements show too. Each method rejects with an `IcmError`. */
export const basket = {
  /** Nothing until the first add. */
  get: async (): Promise<Basket | undefined> => (await actions()).read(),
  /** A SKU with a quantity, or several items in one request. */
  add: async (items: string | BasketItemInput | BasketItemInput[], quantity?: number): Promise<BasketOutcome> =>
    (await actions()).add(typeof items === 'object' ? [items].flat() : [{ sku: items, quantity }]),
  /** 0 removes the line. */
  setQuantity: async (lineId: string, quantity: number): Promise<BasketOutcome> =>
    (await actions()).setQuantity(lineId, quantity),
  remove: (lineId: string): Promise<BasketOutcome> => basket.setQuantity(lineId, 0),
  addCode: async (code: string): Promise<BasketOutcome> => (await actions()).pageBasket().addCode(code),
  removeCode: async (code: string): Promise<BasketOutcome> => (await actions()).pageBasket().removeCode(code),
  /** Calls back with the basket once it is known, and after each change, also from other tabs. Returns the function that stops. */
  subscribe(listener: (basket: Basket | undefined) => void): () => void {
    const started = actions().then(({ follow }) => follow((value) => isActive && listener(value)));
    let isActive = true;
    started.catch((error: Error) => logOnce('error', error.message));
    return () => {
      isActive = false;
      started.then((stop) => stop()).catch(() => {});
    };
  },
};
