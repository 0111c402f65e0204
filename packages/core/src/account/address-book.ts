import { type Address, type AddressInput, isSameAddress, type WireAddress } from '../address/address.js';
import { parseCustomerAddress, toCustomerAddress } from '../address/customer-address.js';
import { callsOf, type CustomerCalls } from './customer-calls.js';
import { CustomerStore } from './customer-store.js';
import { idsIn, type WireLinks } from './link-ids.js';
import { PREFERENCES, type PreferredRole, preferredUrn, readPerson, writePerson } from './person.js';
import { confirmed } from './refusals.js';

export interface AddressIndex {
  ids: string[];
  /** The URNs of the preferred addresses. */
  preferred: Partial<Record<PreferredRole, string>>;
}

const pathTo = ({ customer }: CustomerCalls, ...id: string[]): string[] => [
  customer.isBusiness ? 'customers' : 'privatecustomers',
  '-',
  'addresses',
  ...id,
];

const readAddress = async (calls: CustomerCalls, id: string): Promise<Address> => ({
  ...parseCustomerAddress(await calls.send({ path: pathTo(calls, id) })),
  id,
});

/** The signed-in customer's addresses. Each costs a request, so it holds only their ids. */
export class AddressBook extends CustomerStore<AddressIndex> {
  async read(id: string): Promise<Address> {
    return readAddress(await callsOf(this.session), id);
  }

  /** ICM takes an address that it has already for that one, so a second try adds none. */
  add(input: AddressInput): Promise<void> {
    return this.change(
      (calls, before) =>
        this.#edit(
          () =>
            calls.send({ method: 'POST', path: pathTo(calls), body: toCustomerAddress(input), ignoresAnswer: true }),
          ({ ids }) => ids.some((id) => !before.ids.includes(id)),
        ),
      { isFresh: true },
    );
  }

  update(id: string, input: AddressInput): Promise<void> {
    return this.change(async (calls) => {
      const path = pathTo(calls, id);
      const body = toCustomerAddress(input, await calls.send<WireAddress>({ path }));
      const isStored = async (): Promise<boolean> => isSameAddress(await readAddress(calls, id), input);
      await this.#edit(
        () => confirmed(calls.send({ method: 'PUT', path, body, ignoresAnswer: true }), isStored),
        () => false,
      );
    });
  }

  remove(id: string): Promise<void> {
    return this.change((calls) =>
      this.#edit(
        () => calls.send({ method: 'DELETE', path: pathTo(calls, id), ignoresAnswer: true }),
        ({ ids }) => !ids.includes(id),
      ),
    );
  }

  prefer({ urn }: Address, role: PreferredRole): Promise<void> {
    return this.change((calls) =>
      this.write(
        () => writePerson(calls, { [PREFERENCES[role]]: { urn } }),
        ({ preferred }) => preferred[role] === urn,
      ),
    );
  }

  protected override async load(calls: CustomerCalls): Promise<AddressIndex> {
    const [links, person] = await Promise.all([calls.send<WireLinks>({ path: pathTo(calls) }), readPerson(calls)]);
    const preferred = { invoice: preferredUrn(person, 'invoice'), shipping: preferredUrn(person, 'shipping') };
    return { ids: idsIn(links), preferred };
  }

  #edit(send: () => Promise<unknown>, isDone: (index: AddressIndex) => boolean): Promise<void> {
    return this.write(() => send().finally(() => this.session.addressEdits++), isDone);
  }
}
