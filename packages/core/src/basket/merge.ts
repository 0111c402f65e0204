import { toIcmError } from '../errors.js';
import { logOut } from '../session/grant.js';
import type { Session } from '../session/session.js';
import { type BasketApi, basketApiFor } from './basket-api.js';
import { type Basket, type BasketItem, heldIn, toItems } from './basket.js';
import { type BasketNotice, noticesIn } from './outcome.js';

/**
 * Brings the basket from before the sign-in into the customer's. If ICM will not merge, the items are added one by one.
 * If it throws, the merge is still pending and can be tried again, from any tab, without doubling anything.
 * The caller holds the basket lock.
 */
export async function mergePendingBasket(session: Session, api: BasketApi): Promise<BasketNotice[]> {
  const { tokens, shop } = session;
  const held = tokens.readRecord().pendingMerge;
  if (!held) return [];
  const pending = { ...held, customerNo: held.customerNo ?? session.customer?.customerNo };
  // A sign-out meanwhile hands the basket back to the visitor, and the record must not return.
  const isStillPending = (): boolean => tokens.readRecord().pendingMerge?.token === pending.token;
  const record = (changes: Partial<typeof pending>): void => {
    if (isStillPending()) tokens.updateRecord({ pendingMerge: { ...pending, ...changes } });
  };
  const finish = (notices: BasketNotice[] = []): BasketNotice[] => {
    if (isStillPending()) endGuest(session, pending.token);
    return notices;
  };

  if (session.customer && pending.customerNo !== session.customer.customerNo) return finish();
  record({});
  const guestApi = basketApiFor(shop, pending.token);
  const source = await guestApi.read();
  const items = source ? toItems(source) : (pending.items ?? []);
  if (!items.length) return finish();
  record({ items });
  const target = (await api.read()) ?? (await api.create());
  if (pending.attempt && hasArrived(target, items, pending.attempt)) return finish();

  const attempt = { targetId: target.id, heldBefore: heldIn(target, items) };
  record({ items, attempt });
  const send = [...(source ? [() => api.merge(target, source, pending.token)] : []), () => api.addItems(target, items)];
  for (const step of send) {
    try {
      const { notices } = await step();
      if (source && !isStillPending()) await empty(guestApi, source);
      return finish(notices);
    } catch (thrown) {
      const error = toIcmError(thrown);
      const now = await api.read();
      if (now && hasArrived(now, items, attempt)) return finish();
      // Without an answer from ICM itself, the request may still be running there.
      const isFinal = error.code === 'refused' || error.status === 500;
      if (step === send.at(-1) && error.status === 422) return finish(noticesIn(error.feedback, 'error', items));
      if (!isFinal || step === send.at(-1)) throw error;
    }
  }
  return [];
}

/** A sign-out has handed the basket back as its items arrived at the customer's, and ICM may have kept them in both. */
async function empty(guestApi: BasketApi, source: Basket): Promise<void> {
  for (const line of source.lines) await guestApi.changeLine(source, line, { quantity: 0 }).catch(() => {});
}

/** An open PWA tab would go on renewing the guest's token, and write it over the customer's. */
function endGuest({ tokens, shop }: Session, token: string): void {
  tokens.updateRecord({ pendingMerge: undefined });
  void logOut(shop, token);
}

export function hasArrived(
  target: Basket,
  items: BasketItem[],
  attempt: { targetId: string; heldBefore: number },
): boolean {
  return target.id === attempt.targetId && heldIn(target, items) > attempt.heldBefore;
}

/**
 * Finds out whether a merge whose answer was lost has arrived, without trying it again. After that, the customer's own
 * adds cannot be mistaken for it.
 */
export async function settleMergeAttempt(session: Session, api: BasketApi): Promise<void> {
  const { tokens } = session;
  const pending = tokens.readRecord().pendingMerge;
  if (!pending?.attempt) return;
  const target = await api.read();
  if (tokens.readRecord().pendingMerge?.token !== pending.token) return;
  if (target && hasArrived(target, pending.items ?? [], pending.attempt)) endGuest(session, pending.token);
  else tokens.updateRecord({ pendingMerge: { ...pending, attempt: undefined } });
}
