import { parseEmail } from '@mortise/address';
import type { Checkout } from '@mortise/checkout';
import type { Database } from '@mortise/database';
import { manyService, oneService, type Service } from '@mortise/modules';
import type { Sale, Sales } from '@mortise/sale';
import { createAccountStore } from './account-store.js';
import type { AddressRepository } from './address-repository.js';

/**
 * Whose data is meant. An `email` also reaches sales made as a guest, so take it only from a
 * merchant who has checked who is asking: nobody has to prove an address to register with it.
 */
export interface Person {
  readonly customerId?: string | undefined;
  readonly email?: string | undefined;
}

/** What one module holds about people. */
export interface PersonalData {
  readonly name: string;
  /** As JSON. It may be left out if the export would say nothing new. */
  exportFor?(person: Person): Promise<unknown>;
  /** Runs in the erasure's transaction. */
  erase(person: Person): Promise<void>;
}

/** The service through which a module joins exports and erasures. */
export const PersonalData: Service<PersonalData, 'many'> = manyService('PersonalData');

/** A person's rights over their data. */
export interface Privacy {
  /** All that the shop holds, as JSON. */
  exportFor(person: Person): Promise<Readonly<Record<string, unknown>>>;
  /** Removes the account and anonymises the sales, whose amounts stay. All or none: it throws `sale-unfinished`. */
  erase(person: Person): Promise<void>;
}

/** The service through which pages and routes export and erase. */
export const Privacy: Service<Privacy, 'one'> = oneService('Privacy');

interface PrivacyNeeds {
  readonly database: Database;
  readonly sales: Sales;
  readonly checkout: Checkout;
  readonly addresses: AddressRepository;
  readonly holders: readonly PersonalData[];
}

export function createPrivacy({
  database,
  sales,
  checkout,
  addresses,
  holders,
}: PrivacyNeeds): Privacy {
  const accounts = createAccountStore(database);

  async function identify(given: Person): Promise<Person> {
    const email = given.email === undefined ? undefined : parseEmail(given.email);
    return {
      email,
      customerId:
        given.customerId ?? (email && (await accounts.byEmail(email))?.customer.customerId),
    };
  }

  async function salesOf({ customerId, email }: Person): Promise<Sale[]> {
    const found = new Map<string, Sale>();
    for (const filter of [...(customerId ? [{ customerId }] : []), ...(email ? [{ email }] : [])]) {
      for await (const chunk of sales.allSales(filter))
        for (const sale of chunk) found.set(sale.id, sale);
    }
    return [...found.values()];
  }

  return {
    async exportFor(given) {
      const person = await identify(given);
      const { customerId = '' } = person;
      const customer = (await accounts.byId(customerId))?.customer;
      const data: Record<string, unknown> = {
        account: customer ? { ...customer.details, registeredAt: customer.registeredAt } : null,
        addresses: (await addresses.list(customerId)).map(({ address }) => address),
        purchases: await checkout.withPayments(await salesOf(person)),
      };
      for (const holder of holders)
        if (holder.exportFor) data[holder.name] = await holder.exportFor(person);
      return data;
    },

    erase: (given) =>
      database.transaction(async () => {
        const person = await identify(given);
        for (const { id } of await salesOf(person)) await checkout.anonymise(id);
        for (const holder of holders) await holder.erase(person);
        if (person.customerId === undefined) return;
        await accounts.remove(person.customerId);
        // Last, since a repository outside the database cannot be rolled back.
        await addresses.remove(person.customerId);
      }),
  };
}
