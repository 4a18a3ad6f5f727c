import { MortiseError } from '@mortise/modules';
import type { Person, PersonalData } from '@mortise/personal-data';
import type { Sales } from '@mortise/sale';
import type { DeclarationStore } from './declaration-store.js';
import { numberIn, type Declaration } from './declaration.js';

/** The declarations that were made with a person's address, or about their sales. */
export function createWithdrawalData({
  store,
  sales,
}: {
  readonly store: DeclarationStore;
  readonly sales: Sales;
}): PersonalData {
  async function heldOn({ customerId, email, references = [] }: Person): Promise<Declaration[]> {
    const saleIds = [...references];
    if (customerId)
      for await (const chunk of sales.allSales({ customerId }))
        saleIds.push(...chunk.map(({ id }) => id));
    const found = [...(await store.ofSales(saleIds)), ...(email ? await store.ofEmail(email) : [])];
    return [...new Map(found.map((one) => [one.id, one])).values()];
  }

  return {
    name: 'withdrawals',
    exportFor: async (person) =>
      (await heldOn(person)).map(({ name, orderNumber, email, goods, receivedAt, handled }) => ({
        ...{ name, orderNumber, email, goods, receivedAt },
        handledAt: handled?.at ?? null,
      })),
    referencesTo: async (person) => (await heldOn(person)).map(({ id }) => id),
    async erase(person) {
      const held = await heldOn(person);
      // Erasing it would lose the shopper's claim to their money.
      const open = held.find(({ saleId, handled }) => saleId !== null && !handled);
      if (open) {
        const message = `Sale ${numberIn(open.orderNumber)} has a withdrawal that is not handled yet.`;
        throw new MortiseError('conflict', 'sale-unfinished', message);
      }
      await store.remove(held.map(({ id }) => id));
    },
  };
}
