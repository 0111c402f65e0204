import type { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Viewer } from './viewer.js';

export interface Customer {
  customerNo: string;
  isBusiness: boolean;
  firstName?: string;
  lastName?: string;
  email?: string;
  companyName?: string;
}

export interface Identity {
  customer: Customer;
  /** The customer's personalisation group. */
  pgid?: string;
  /** What names the user in ICM's paths. */
  login?: string;
}

/** Someone whom the identity provider has signed in, and who has yet to register. */
export interface Newcomer extends Pick<Customer, 'firstName' | 'lastName' | 'email'> {
  idToken: string;
  /** Of the user that ICM has made for them. */
  userId?: string;
}

/** A changed name or mail address does not make it someone else. */
export const keyOfIdentity = ({ customer, pgid, login }: Identity): string =>
  JSON.stringify([customer.customerNo, customer.isBusiness, login ?? customer, pgid]);

export const viewerOf = ({ customer: { customerNo, isBusiness }, pgid }: Identity): Omit<Viewer, 'send'> => ({
  customerNo,
  isBusiness,
  pgid,
});

interface WireCustomer extends Partial<Omit<Customer, 'isBusiness'>> {
  type?: string;
  customerType?: string;
  login?: string;
}

type Send = <Body>(request: IcmRequest) => Promise<Body>;

const unlessRefused = (error: IcmError): Promise<undefined> | undefined =>
  error.code === 'refused' ? undefined : Promise.reject(error);

/** Nothing for a user who belongs to no customer. */
export async function readAccount(send: Send): Promise<(WireCustomer & { customerNo: string }) | undefined> {
  const account = await send<WireCustomer>({ path: ['customers', '-'] }).catch(unlessRefused);
  return account?.customerNo ? { ...account, customerNo: account.customerNo } : undefined;
}

/** Who a token stands for. Nothing if ICM knows no customer for it. */
export async function readIdentity(send: Send): Promise<Identity | undefined> {
  const [account, personalization] = await Promise.all([
    readAccount(send),
    send<{ pgid?: string }>({ path: ['personalization'] }).catch(unlessRefused),
  ]);
  if (!account) return undefined;
  const { customerNo, customerType, type, companyName } = account;
  const isBusiness = customerType ? customerType !== 'PRIVATE' : type === 'SMBCustomer';
  const path = isBusiness ? ['customers', customerNo, 'users', '-'] : ['privatecustomers', '-'];
  const { firstName, lastName, email, login } = (await send<WireCustomer>({ path }).catch(unlessRefused)) ?? account;
  const customer = { customerNo, isBusiness, firstName, lastName, email, companyName };
  return { customer, pgid: personalization?.pgid, login };
}
