import type { Person, PersonalData } from '@mortise/personal-data';
import type { Sales } from '@mortise/sale';
import type { Notes } from './notes.js';

/** The notes on a person's sales. An export leaves out the authors, who are other people. */
export function createNotesData({
  notes,
  sales,
}: {
  readonly notes: Notes;
  readonly sales: Sales;
}): PersonalData {
  async function saleIdsOf({ customerId, email, references }: Person): Promise<string[]> {
    const ids = new Set<string>();
    // A sale that this erasure has reached already has no e-mail address, and is known by its reference.
    for (const filter of [
      customerId && { customerId },
      email && { email },
      references && { ids: references },
    ]) {
      if (!filter) continue;
      for await (const chunk of sales.allSales(filter)) for (const { id } of chunk) ids.add(id);
    }
    return [...ids];
  }

  return {
    name: 'notes on sales',
    exportFor: async (person) =>
      (await notes.of(await saleIdsOf(person))).map(({ saleId, text, at }) => ({
        saleId,
        text,
        at,
      })),
    erase: async (person) => notes.erase(await saleIdsOf(person)),
  };
}
