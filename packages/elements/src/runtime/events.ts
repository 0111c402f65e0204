import type {
  Basket,
  BasketChange,
  BasketItem,
  Customer,
  IcmError,
  IcmErrorCode,
  Order,
  ProductSummary,
  SessionStatus,
  Shop,
} from '@icm-elements/core';
import { runtime } from './runtime.js';

export interface IcmEventDetails {
  'icm-product-change': { sku: string; quantity: number; changed: 'sku' | 'quantity' };
  /** `items` differs from `sku` and `quantity` for a retail set or a parent, which add their parts. */
  'icm-add-to-cart': { sku: string; quantity: number; items: BasketItem[] };
  'icm-search': { term: string };
  'icm-list-change': { page: number; sort?: string; selection?: string; category?: string };
  'icm-basket-change': {
    basket: Basket | undefined;
    count: number;
    reason: BasketChange['reason'];
    previous: Basket | undefined;
    shop: Shop;
  };
  'icm-product-view': { sku: string; product: ProductSummary; shop: Shop };
  /** `name` is the list's id, or else its source. */
  'icm-list-view': { skus: string[]; offset: number; name: string; shop: Shop };
  'icm-basket-view': { basket: Basket; shop: Shop };
  'icm-checkout': { basket: Basket | undefined; shop: Shop };
  /** Each step once for a basket. `shipping` and `payment` come with the names of the chosen methods. */
  'icm-checkout-step': { step: 'begin' | 'shipping' | 'payment'; basket: Basket; method?: string; shop: Shop };
  'icm-order-placed': { order: Order; documentNumber?: string; shop: Shop };
  'icm-consent-change': { consent: boolean };
  'icm-session-change': { status: SessionStatus; customer: Customer | undefined };
  /** The script tag has run, and `window.icmElements` is there. */
  'icm-ready': Record<string, never>;
  'icm-error': { error: IcmError; code: IcmErrorCode; message: string; sku?: string };
}

export type IcmEventMap = { [Type in keyof IcmEventDetails]: CustomEvent<IcmEventDetails[Type]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own interface
  interface GlobalEventHandlersEventMap extends IcmEventMap {}
}

/** Where there is such a list, it gathers the events for features whose code is on its way. */
export const earlyEvents = (): Event[] | undefined => runtime().parts.get('early events') as Event[] | undefined;

/**
 * Fires on the element, or on the document if the element has left the page.
 * @returns false if a listener cancelled the event.
 */
export function emit<Type extends keyof IcmEventDetails>(
  origin: Node | undefined,
  type: Type,
  detail: IcmEventDetails[Type],
): boolean {
  const event = new CustomEvent(type, {
    detail,
    bubbles: true,
    composed: true,
    cancelable: type === 'icm-add-to-cart' || type === 'icm-search',
  });
  earlyEvents()?.push(event);
  return (origin?.isConnected ? origin : document).dispatchEvent(event);
}
