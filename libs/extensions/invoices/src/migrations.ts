import type { Schema } from '@mortise/database';

/** The tables of documents, their numbers and their files. */
export const schema: Schema = {
  owner: 'invoices',
  migrations: [
    {
      name: '0001-documents',
      statements: ({ key, serial, bytes }) => [
        `create table invoices_documents (
          position ${serial},
          id ${key} not null unique,
          kind ${key} not null,
          sequence bigint not null,
          number ${key} not null,
          sale_id ${key} not null,
          snapshot text not null,
          unique (kind, sequence)
        )`,
        `create index invoices_documents_sale on invoices_documents (sale_id)`,
        `create index invoices_documents_number on invoices_documents (number)`,
        `create table invoices_series (
          kind ${key} primary key,
          issued bigint not null,
          opened_at bigint not null
        )`,
        `create table invoices_files (
          document_id ${key} not null,
          format ${key} not null,
          content ${bytes} not null,
          primary key (document_id, format)
        )`,
      ],
    },
  ],
};
