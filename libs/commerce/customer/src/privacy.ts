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
    if (given.email !== undefined) {
      const email = parseEmail(given.email);
      return {
        email,
        customerId: given.customerId ?? (await accounts.byEmail(email))?.customer.customerId,
      };
    }
    // Anybody can register any address, so only a verified one reaches what a guest did under it.
    const customer = (await accounts.byId(given.customerId ?? ''))?.customer;
    return {
      email: customer?.isEmailVerified ? customer.details.email : undefined,
      customerId: given.customerId,
    };
  }

  return {
    async exportFor(given) {
      const person = await identify(given);
      const { customerId = '' } = person;
      const customer = (await accounts.byId(customerId))?.customer;
      const data: Record<string, unknown> = {
        account: customer
          ? {
              ...customer.details,
              emailVerified: customer.isEmailVerified,
              registeredAt: customer.registeredAt,
            }
          : null,
        addresses: (await addresses.list(customerId)).map(({ address }) => address),
      };
      for (const holder of holders)
        if (holder.exportFor) data[holder.name] = await holder.exportFor(person);
      return data;
    },

    erase: (given) =>
      database.transaction(async () => {
        const person = await identify(given);
        // The references are gathered first, because erasing cuts the links by which they are found.
        const references: string[] = [];
        for (const holder of holders)
          references.push(...((await holder.referencesTo?.(person)) ?? []));
        for (const holder of holders) await holder.erase({ ...person, references });
        if (person.customerId === undefined) return;
        await accounts.remove(person.customerId);
        // Remove the addresses last, because a repository outside the database cannot be rolled back.
        await addresses.remove(person.customerId);
      }),
  };
}
