import type { Database } from '@mortise/database';
import { oneService, type Service } from '@mortise/modules';
import type { Generated, Selectable } from 'kysely';
import { mailboxOf, type Declaration, type Sender } from './declaration.js';

const PAGE_SIZE = 50;

/** Lists are oldest first, unless they say otherwise. */
export interface DeclarationStore {
  add(declaration: Omit<Declaration, 'handled'>): Promise<void>;
  find(id: string): Promise<Declaration | undefined>;
  ofEmail(email: string): Promise<Declaration[]>;
  ofSales(saleIds: readonly string[]): Promise<Declaration[]>;
  /** The handled ones are newest first. */
  page(
    status: 'open' | 'handled',
    cursor: number | undefined,
  ): Promise<{ items: Declaration[]; nextCursor: string | null }>;
  countOpen(): Promise<number>;
  /** The receipts granted to senders of one kind since a moment: to all, or to one address's mailbox. */
  countReceipts(sender: Sender, since: Date, email?: string): Promise<number>;
  markSent(id: string): Promise<void>;
  setHandled(id: string, handled: Declaration['handled']): Promise<void>;
  remove(ids: readonly string[]): Promise<void>;
}

export const DeclarationStore: Service<DeclarationStore, 'one'> = oneService('DeclarationStore');

interface Table extends Pick<
  Declaration,
  'id' | 'name' | 'email' | 'goods' | 'locale' | 'sender' | 'receipt'
> {
  sequence: Generated<number>;
  order_number: string;
  email_key: string;
  mailbox: string;
  sale_id: string | null;
  received_at: number;
  handled_at: number | null;
  handled_by: string | null;
}

export function createDeclarationStore({
  database,
}: {
  readonly database: Database;
}): DeclarationStore {
  const tables = database.tables<{ withdrawal_declarations: Table }>();
  const from = tables.selectFrom('withdrawal_declarations');
  const all = from.selectAll().orderBy('sequence');
  const counted = from.select(({ fn }) => fn.countAll().as('count'));
  const update = tables.updateTable('withdrawal_declarations');
  const read = async (query: typeof all): Promise<Declaration[]> =>
    (await query.execute()).map(declarationOf);
  const count = async (query: typeof counted): Promise<number> =>
    Number((await query.executeTakeFirstOrThrow()).count);

  return {
    async add({ orderNumber, saleId, receivedAt, ...rest }) {
      await tables
        .insertInto('withdrawal_declarations')
        .values({
          ...rest,
          order_number: orderNumber,
          email_key: rest.email.toLowerCase(),
          mailbox: mailboxOf(rest.email),
          sale_id: saleId,
          received_at: receivedAt.getTime(),
        })
        .execute();
    },

    find: async (id) => (await read(all.where('id', '=', id)))[0],
    ofEmail: (email) => read(all.where('email_key', '=', email.toLowerCase())),
    ofSales: (saleIds) => read(all.where(database.isOneOf('sale_id', saleIds))),

    async page(status, cursor) {
      const isOpen = status === 'open';
      let found = from
        .selectAll()
        .where('handled_at', isOpen ? 'is' : 'is not', null)
        .orderBy('sequence', isOpen ? 'asc' : 'desc');
      if (cursor !== undefined) found = found.where('sequence', isOpen ? '>' : '<', cursor);
      const rows = await found.limit(PAGE_SIZE + 1).execute();
      const last = rows.length > PAGE_SIZE ? rows[PAGE_SIZE - 1] : undefined;
      return {
        items: rows.slice(0, PAGE_SIZE).map(declarationOf),
        nextCursor: last ? String(last.sequence) : null,
      };
    },

    countOpen: () => count(counted.where('handled_at', 'is', null)),

    countReceipts(sender, since, email) {
      const granted = counted
        .where('received_at', '>', since.getTime())
        .where('sender', '=', sender)
        .where('receipt', '<>', 'withheld');
      return count(email ? granted.where('mailbox', '=', mailboxOf(email)) : granted);
    },

    async markSent(id) {
      await update.set({ receipt: 'sent' }).where('id', '=', id).execute();
    },

    async setHandled(id, handled) {
      const change = { handled_at: handled?.at.getTime() ?? null, handled_by: handled?.by ?? null };
      await update.set(change).where('id', '=', id).execute();
    },

    async remove(ids) {
      await tables
        .deleteFrom('withdrawal_declarations')
        .where(database.isOneOf('id', ids))
        .execute();
    },
  };
}

function declarationOf(row: Selectable<Table>): Declaration {
  const { id, name, email, goods, locale, sender, receipt } = row;
  return {
    ...{ id, name, email, goods, locale, sender, receipt },
    orderNumber: row.order_number,
    saleId: row.sale_id,
    receivedAt: new Date(row.received_at),
    handled:
      row.handled_at === null ? null : { at: new Date(row.handled_at), by: row.handled_by ?? '' },
  };
}
