import type { Database } from '@mortise/database';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import type { Sales } from '@mortise/sale';
import type { Generated } from 'kysely';

const [TABLE, LONGEST] = ['sale_notes_notes', 2000] as const;

interface Tables {
  sale_notes_notes: {
    sequence: Generated<number>;
    sale_id: string;
    form_key: string | null;
    text: string;
    author: string;
    at: number;
  };
}

export interface Note {
  readonly saleId: string;
  readonly text: string;
  readonly author: string;
  readonly at: Date;
}

export interface Notes {
  /** Oldest first. */
  of(saleIds: readonly string[]): Promise<Note[]>;
  /** A repeat with the same key adds nothing. */
  add(note: Omit<Note, 'at'>, key?: string): Promise<Note>;
  /** Runs in the caller's transaction. */
  erase(saleIds: readonly string[]): Promise<void>;
}

export const Notes: Service<Notes, 'one'> = oneService('SaleNotes');

interface NotesNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly sales: Sales;
}

export function createNotes({ database, clock, sales }: NotesNeeds): Notes {
  const tables = database.tables<Tables>();
  return {
    async of(saleIds) {
      const rows = await tables
        .selectFrom(TABLE)
        .selectAll()
        .where(database.isOneOf('sale_id', saleIds))
        .orderBy('sequence')
        .execute();
      return rows.map(({ sale_id, text, author, at }) => ({
        saleId: sale_id,
        text,
        author,
        at: new Date(at),
      }));
    },

    add: ({ saleId, author, text: typed }, key) =>
      database.transaction(async () => {
        const [text, at] = [parseText(typed), clock.now()];
        // An erasure takes the same lock. A note that came after it would never be found again.
        if ((await sales.lock(saleId)).email === '')
          throw new MortiseError(
            'conflict',
            'wrong-sale-state',
            'This sale has been erased, and takes no notes.',
          );
        await database.write(
          tables
            .insertInto(TABLE)
            .values({ sale_id: saleId, form_key: key ?? null, text, author, at: at.getTime() })
            .onConflict((conflict) => conflict.doNothing()),
        );
        return { saleId, text, author, at };
      }),

    async erase(saleIds) {
      for (const id of saleIds) await sales.lock(id);
      await database.write(tables.deleteFrom(TABLE).where(database.isOneOf('sale_id', saleIds)));
    },
  };
}

function parseText(typed: string): string {
  const text = typed.trim();
  if (text !== '' && text.length <= LONGEST) return text;
  const fault = `A note has 1 to ${LONGEST} characters.`;
  throw new MortiseError('invalid', 'invalid-field', fault, { fields: { note: fault } });
}
