import type { Person, PersonalData } from '@mortise/personal-data';
import type { Sale, Sales } from '@mortise/sale';
import type { Checkout } from './checkout.js';
import { createAppliedStore } from './choices/applied-store.js';
import type { CheckoutNeeds } from './needs.js';

interface PurchaseDataNeeds {
  readonly sales: Sales;
  readonly checkout: Checkout;
}

/** A person's sales with their payments. Erasure keeps the amounts. */
export function createPurchaseData({ sales, checkout }: PurchaseDataNeeds): PersonalData {
  async function salesOf({ customerId, email }: Person): Promise<Sale[]> {
    const filters = [...(customerId ? [{ customerId }] : []), ...(email ? [{ email }] : [])];
    const found = new Map<string, Sale>();
    for (const filter of filters) {
      for await (const chunk of sales.allSales(filter))
        for (const sale of chunk) found.set(sale.id, sale);
    }
    return [...found.values()];
  }

  return {
    name: 'purchases',
    exportFor: async (person) => checkout.withPayments(await salesOf(person)),
    referencesTo: async (person) =>
      (await salesOf(person)).flatMap(({ id, basketId }) => [id, basketId]),
    async erase(person) {
      for (const { id } of await salesOf(person)) await checkout.anonymise(id);
    },
  };
}

/** The funds that a person has applied to baskets. */
export function createAppliedFundsData(
  needs: Pick<CheckoutNeeds, 'database' | 'clock'>,
): PersonalData {
  const applied = createAppliedStore(needs);
  return {
    name: 'applied funds',
    exportFor: (person) => applied.heldOn(person),
    erase: (person) => applied.forget(person),
  };
}
