import { inChunks, randomId, type Database } from '@mortise/database';
import { MortiseError, dayOf, type Clock } from '@mortise/modules';
import type { Generated } from 'kysely';
import type { CreditNoteContents, Document, InvoiceContents, Issue } from '../contents/document.js';

/** The forms that a document takes. */
export type Format = 'pdf' | 'xml';

type Kind = Document['kind'];

/** The tables of this library. */
export interface Tables {
  invoices_documents: {
    position: Generated<number>;
    id: string;
    kind: Kind;
    sequence: number;
    number: string;
    sale_id: string;
    snapshot: string;
  };
  invoices_series: { kind: Kind; issued: number; opened_at: number };
  invoices_files: { document_id: string; format: Format; content: Buffer };
}

/** Which documents to list, newest first. */
export interface DocumentQuery {
  readonly limit: number;
  readonly cursor?: string | undefined;
  readonly kind?: Kind | undefined;
  readonly number?: string | undefined;
}

/** Keeps documents. It can neither change nor delete one. */
export interface DocumentStore {
  /** Starts the two series unless they have started, and says when they did. */
  open(): Promise<Date>;
  /** Gives a document the next number. Call it in a transaction, so that a number is never taken without being used. */
  add<Contents extends InvoiceContents | CreditNoteContents>(
    contents: Contents,
    prefix: string,
  ): Promise<Contents & Issue>;
  /** Throws `invoice-not-found`. */
  get(id: string): Promise<Document>;
  /** Oldest first. */
  ofSales(saleIds: readonly string[]): Promise<Document[]>;
  list(query: DocumentQuery): Promise<{ items: Document[]; nextCursor: string | null }>;
  /** Every document of a kind, in the order of their numbers. */
  series(kind: Kind): AsyncIterable<readonly { sequence: number; document: Document }[]>;
  /** The stored file. The first to ask makes it, and of two at once both get the same. */
  file(id: string, format: Format, make: () => Promise<Buffer>): Promise<Buffer>;
}

// Only `add` writes a snapshot.
const documentOf = (row: { snapshot: string }): Document => JSON.parse(row.snapshot) as Document;

/** Makes the store on a database that has this library's schema. */
export function createDocumentStore(database: Database, clock: Clock): DocumentStore {
  const tables = database.tables<Tables>();
  const documents = tables.selectFrom('invoices_documents');

  return {
    async open() {
      const series = tables.selectFrom('invoices_series').select('opened_at');
      const opened = await series.executeTakeFirst();
      if (opened) return new Date(opened.opened_at);
      const start = { issued: 0, opened_at: clock.now().getTime() };
      await database.write(
        tables
          .insertInto('invoices_series')
          .values([
            { kind: 'invoice', ...start },
            { kind: 'credit-note', ...start },
          ])
          .onConflict((conflict) => conflict.doNothing()),
      );
      return new Date((await series.executeTakeFirstOrThrow()).opened_at);
    },

    async add(contents, prefix) {
      const { kind, saleId } = contents;
      // The row stays locked until the transaction ends, so numbers and dates rise together.
      const { issued: sequence } = await tables
        .updateTable('invoices_series')
        .set((row) => ({ issued: row('issued', '+', 1) }))
        .where('kind', '=', kind)
        .returning('issued')
        .executeTakeFirstOrThrow();
      const id = randomId('doc');
      const number = `${kind === 'invoice' ? '' : 'CN-'}${prefix}${String(sequence).padStart(6, '0')}`;
      const document = { id, number, issuedOn: dayOf(clock), ...contents };
      const snapshot = JSON.stringify(document);
      await database.write(
        tables
          .insertInto('invoices_documents')
          .values({ id, kind, sequence, number, sale_id: saleId, snapshot }),
      );
      return document;
    },

    async get(id) {
      const row = await documents.select('snapshot').where('id', '=', id).executeTakeFirst();
      if (row) return documentOf(row);
      throw noSuchDocument();
    },

    async ofSales(saleIds) {
      const found = documents.select('snapshot').where(database.isOneOf('sale_id', saleIds));
      return (await found.orderBy('position').execute()).map(documentOf);
    },

    async list({ limit, cursor, kind, number }) {
      if (cursor && !/^\d{1,15}$/.test(cursor)) {
        const message = 'The cursor is not one that this list gave.';
        throw new MortiseError('invalid', 'invalid-cursor', message);
      }
      let found = documents.select(['position', 'snapshot']).orderBy('position', 'desc');
      if (cursor) found = found.where('position', '<', Number(cursor));
      if (kind) found = found.where('kind', '=', kind);
      if (number) found = found.where('number', '=', number);
      const rows = await found.limit(limit + 1).execute();
      const last = rows.length > limit ? rows[limit - 1] : undefined;
      return {
        items: rows.slice(0, limit).map(documentOf),
        nextCursor: last ? String(last.position) : null,
      };
    },

    series: (kind) =>
      inChunks<{ sequence: number; document: Document }>(async (last) => {
        const rows = await documents
          .select(['sequence', 'snapshot'])
          .where('kind', '=', kind)
          .where('sequence', '>', last?.sequence ?? 0)
          .orderBy('sequence')
          .limit(500)
          .execute();
        return rows.map((row) => ({ sequence: row.sequence, document: documentOf(row) }));
      }),

    async file(id, format, make) {
      const stored = tables
        .selectFrom('invoices_files')
        .select('content')
        .where('document_id', '=', id)
        .where('format', '=', format);
      const earlier = await stored.executeTakeFirst();
      if (earlier) return earlier.content;
      await database.write(
        tables
          .insertInto('invoices_files')
          .values({ document_id: id, format, content: await make() })
          .onConflict((conflict) => conflict.doNothing()),
      );
      return (await stored.executeTakeFirstOrThrow()).content;
    },
  };
}

/** The error for a document that does not exist, or is not the caller's to see. */
export function noSuchDocument(): MortiseError {
  const message = 'There is no invoice or credit note with this id.';
  return new MortiseError('not-found', 'invoice-not-found', message);
}
