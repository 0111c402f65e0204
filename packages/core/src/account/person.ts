import { IcmError } from '../errors.js';
import type { CustomerCalls } from './customer-calls.js';

export type PreferredRole = 'invoice' | 'shipping';

export const PREFERENCES = { invoice: 'preferredInvoiceToAddress', shipping: 'preferredShipToAddress' } as const;

type Preference = (typeof PREFERENCES)[PreferredRole];

/** A private customer has the preferred addresses themselves, and a business user their URNs. */
export type WirePerson = Partial<
  Record<'firstName' | 'lastName' | 'email' | 'phoneHome' | 'password' | `${Preference}Urn`, string> &
    Record<Preference, { urn?: string }> & { preferredPaymentInstrument: { id?: string } }
>;

const pathOf = ({ customer }: CustomerCalls): string[] =>
  customer.isBusiness ? ['customers', '-', 'users', '-'] : ['privatecustomers', '-'];

export const readPerson = (calls: CustomerCalls): Promise<WirePerson> => calls.send({ path: pathOf(calls) });

export const preferredUrn = (person: WirePerson, role: PreferredRole): string | undefined =>
  person[PREFERENCES[role]]?.urn ?? person[`${PREFERENCES[role]}Urn`];

/** Whether a field that is left out stays as it is, is not known. So the changes are laid over the whole person. */
export async function writePerson(calls: CustomerCalls, changes: WirePerson): Promise<void> {
  const { isBusiness, customerNo } = calls.customer;
  const body = {
    ...(await readPerson(calls)),
    ...changes,
    ...(isBusiness ? { type: 'SMBCustomerUser' } : { type: 'PrivateCustomer', customerNo }),
  };
  for (const role of ['invoice', 'shipping'] as const) {
    const urn = preferredUrn(body, role);
    if (urn) body[PREFERENCES[role]] = { urn };
    // The PWA sends the one form, and the reference lists the other.
    if (urn && isBusiness) body[`${PREFERENCES[role]}Urn`] = urn;
  }
  body.preferredPaymentInstrument &&= { id: body.preferredPaymentInstrument.id };
  const secrets = [changes.password ?? ''];
  await calls
    .send({ method: 'PUT', path: pathOf(calls), body, secrets, ignoresAnswer: true })
    .catch((error: IcmError) => {
      // That is how a business user's resource may refuse a field.
      throw isBusiness && error.status === 500
        ? new IcmError('refused', 'ICM refused the user’s details with status 500. Check its logs.', error)
        : error;
    });
}
