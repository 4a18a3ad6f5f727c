import { inChunks, type Database } from '@mortise/database';
import { mentionTestFor, type Person, type PersonalData } from '@mortise/personal-data';
import type { CardTables } from './cards/card-store.js';
import { createCreditStore } from './credit/credit-store.js';
import { createCredits, type CreditsNeeds } from './credit/credits.js';
import { createLedger } from './ledger/ledger.js';

/** Exports and closes a customer's store credit. A card belongs to whoever holds its code, so an erasure leaves its money alone. */
export function createPersonalData(needs: CreditsNeeds): PersonalData {
  const [store, ledger] = [createCreditStore(needs.database), createLedger(needs)];
  return {
    name: 'storeCredit',

    async exportFor({ customerId }) {
      const accounts = [];
      for (const { id, balance } of customerId ? await store.allOf(customerId) : []) {
        const entries = await ledger.entriesOf(id);
        accounts.push({ balance: balance.amount, currency: balance.currency, ledger: entries });
      }
      return accounts;
    },

    async erase(person) {
      if (person.customerId) await createCredits(needs).close(person.customerId);
      await blankNotesAbout(needs.database, person);
    },
  };
}

async function blankNotesAbout(database: Database, person: Person): Promise<void> {
  const [tables, mentions] = [database.tables<CardTables>(), mentionTestFor(person)];
  for (const table of ['payment_gift_card_cards', 'payment_gift_card_entries'] as const) {
    const chunks = inChunks((last: { sequence: number; note: string } | undefined) =>
      tables
        .selectFrom(table)
        .select(['sequence', 'note'])
        .where('note', '<>', '')
        .where('sequence', '>', last?.sequence ?? 0)
        .orderBy('sequence')
        .limit(1000)
        .execute(),
    );
    for await (const chunk of chunks) {
      for (const { sequence } of chunk.filter(({ note }) => mentions(note)))
        await tables
          .updateTable(table)
          .set({ note: '' })
          .where('sequence', '=', sequence)
          .execute();
    }
  }
}
