import type { CustomerCalls } from './customer-calls.js';
import { CustomerStore } from './customer-store.js';
import { isSubscribed, offersNewsletter, setSubscribed } from './newsletter.js';
import { readPerson, writePerson } from './person.js';

const PERSON_FIELDS = ['firstName', 'lastName', 'email', 'phoneHome'] as const;
const COMPANY_FIELDS = ['companyName', 'companyName2', 'taxationID'] as const;
const COMPANY_PATH = ['customers', '-'];

export type ProfileField = (typeof PERSON_FIELDS)[number] | (typeof COMPANY_FIELDS)[number];

type Texts = Partial<Record<ProfileField, string>>;

export interface ProfileDetails extends Texts {
  /** Missing where the shop has no newsletter, or ICM could not tell. */
  hasNewsletter?: boolean;
}

const pick = (from: Texts, fields: readonly ProfileField[]): Texts =>
  Object.fromEntries(fields.flatMap((field) => (typeof from[field] === 'string' ? [[field, from[field]]] : [])));

const holds = (details: Texts, wanted: Texts): boolean =>
  Object.entries(wanted).every(([field, text]) => (details[field as ProfileField] ?? '') === text);

/** The signed-in person, their company and their newsletter. */
export class Profile extends CustomerStore<ProfileDetails> {
  /**
   * Writes only the parts that differ, and keeps all other fields.
   * @param password The current one, which a change of `email` needs.
   */
  save(changes: ProfileDetails, password?: string): Promise<void> {
    return this.change(
      async (calls, before) => {
        const [person, company] = [pick(changes, PERSON_FIELDS), pick(changes, COMPANY_FIELDS)];
        const { email = before.email, hasNewsletter = before.hasNewsletter } = changes;
        const hasMoved = email !== before.email;
        if (!holds(before, person))
          await this.write(
            () => writePerson(calls, { ...person, ...(hasMoved && { password }) }),
            (now) => holds(now, person),
          );
        if (email && hasNewsletter !== undefined && (hasMoved || hasNewsletter !== before.hasNewsletter))
          await this.write(
            async () => {
              // A subscription belongs to an address, and not to the customer.
              if (before.hasNewsletter) await setSubscribed(calls.send, before.email!, false);
              if (hasNewsletter) await setSubscribed(calls.send, email, true);
            },
            () => false,
          );
        if (!holds(before, company))
          await this.write(
            () => writeCompany(calls, company),
            (now) => holds(now, company),
          );
      },
      { isFresh: true },
    );
  }

  protected override async load(calls: CustomerCalls): Promise<ProfileDetails> {
    const { customer, send } = calls;
    const [person, company, isOffered] = await Promise.all([
      readPerson(calls),
      customer.isBusiness ? send<Texts>({ path: COMPANY_PATH }) : {},
      offersNewsletter(this.session.shop),
    ]);
    const details = { ...pick(person, PERSON_FIELDS), ...pick(company, COMPANY_FIELDS) };
    if (!holds(customer, pick(details, ['firstName', 'lastName', 'email', 'companyName']))) await this.session.verify();
    const hasNewsletter =
      isOffered && details.email ? await isSubscribed(send, details.email).catch(() => undefined) : undefined;
    return { ...details, hasNewsletter };
  }
}

async function writeCompany({ send }: CustomerCalls, changes: Texts): Promise<void> {
  const body = { ...(await send<object>({ path: COMPANY_PATH })), ...changes, type: 'SMBCustomer' };
  await send({ method: 'PUT', path: COMPANY_PATH, body, ignoresAnswer: true });
}
