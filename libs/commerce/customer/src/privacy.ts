import { parseEmail } from '@mortise/address';
import type { Database } from '@mortise/database';
import { oneService, type Service } from '@mortise/modules';
import type { Person, PersonalData } from '@mortise/personal-data';
import { createAccountStore } from './account-store.js';
import type { AddressRepository } from './address-repository.js';

/** A person's rights over their data. */
export interface Privacy {
  /** All that the shop holds, as JSON. */
  exportFor(person: Person): Promise<Readonly<Record<string, unknown>>>;
  /** Removes the account and has every holder erase its part, all or none. A holder may refuse, as with `sale-unfinished`. */
  erase(person: Person): Promise<void>;
}

/** The service through which pages and routes export and erase. */
export const Privacy: Service<Privacy, 'one'> = oneService('Privacy');

interface PrivacyNeeds {
  readonly database: Database;
  readonly addresses: AddressRepository;
  readonly holders: readonly PersonalData[];
}

export function createPrivacy({ database, addresses, holders }: PrivacyNeeds): Privacy {
  const accounts = createAccountStore(database);

  async function identify(given: Person): Promise<Person> {
    const email = given.email === undefined ? undefined : parseEmail(given.email);
    return {
      email,
      customerId:
        given.customerId ?? (email && (await accounts.byEmail(email))?.customer.customerId),
    };
  }

  return {
    async exportFor(given) {
      const person = await identify(given);
      const { customerId = '' } = person;
      const customer = (await accounts.byId(customerId))?.customer;
      const data: Record<string, unknown> = {
        account: customer ? { ...customer.details, registeredAt: customer.registeredAt } : null,
        addresses: (await addresses.list(customerId)).map(({ address }) => address),
      };
      for (const holder of holders)
        if (holder.exportFor) data[holder.name] = await holder.exportFor(person);
      return data;
    },

    erase: (given) =>
      database.transaction(async () => {
        const person = await identify(given);
        for (const holder of holders) await holder.erase(person);
        if (person.customerId === undefined) return;
        await accounts.remove(person.customerId);
        // Remove the addresses last, because a repository outside the database cannot be rolled back.
        await addresses.remove(person.customerId);
      }),
  };
}
