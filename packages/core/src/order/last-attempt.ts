import type { Session } from '../session/session.js';
import type { OrderAttempt } from './attempt.js';

export const ownerOf = ({ customer }: Session): string | undefined =>
  customer && `${customer.customerNo} ${customer.email}`;

/** The present visitor's. Their customer must have been looked up. */
export function lastAttempt(session: Session): OrderAttempt | undefined {
  const { order } = session.tokens.readRecord();
  return order?.owner === ownerOf(session) ? order : undefined;
}
