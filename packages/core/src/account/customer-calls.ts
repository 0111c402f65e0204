import { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Customer } from '../session/customer.js';
import type { Session } from '../session/session.js';

export interface CustomerCalls {
  customer: Customer;
  /** The resource of the person who is signed in. Only a business user's has others below it. */
  userPath: string[];
  /** Fails rather than go out for a later visitor. */
  send: <Body>(request: IcmRequest) => Promise<Body>;
}

/** Sends as whoever is shopping now, guest or customer. It fails rather than go out for a later visitor. */
export function sendAsVisitor(session: Session): CustomerCalls['send'] {
  const { epoch } = session;
  return (request) => session.credentials.send(request, () => epoch === session.epoch);
}

/** @throws {IcmError} `invalid-token` if nobody is signed in. */
export async function callsOf(session: Session): Promise<CustomerCalls> {
  const identity = await session.identify();
  if (!identity) throw new IcmError('invalid-token', 'Nobody is signed in.');
  const { customer, login = '-' } = identity;
  return {
    customer,
    userPath: customer.isBusiness ? ['customers', customer.customerNo, 'users', login] : ['privatecustomers', '-'],
    send: sendAsVisitor(session),
  };
}
