import { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Customer } from '../session/customer.js';
import type { Session } from '../session/session.js';

export interface CustomerCalls {
  customer: Customer;
  /** Fails rather than go out for a later visitor. */
  send: <Body>(request: IcmRequest) => Promise<Body>;
}

/** @throws {IcmError} `invalid-token` if nobody is signed in. */
export async function callsOf(session: Session): Promise<CustomerCalls> {
  const identity = await session.identify();
  if (!identity) throw new IcmError('invalid-token', 'Nobody is signed in.');
  const { epoch } = session;
  return {
    customer: identity.customer,
    send: (request) => session.credentials.send(request, () => epoch === session.epoch),
  };
}
