import type { Schema } from '@mortise/database';

export const saleNotesSchema: Schema = {
  owner: 'sale-notes',
  migrations: [
    {
      name: '0001-notes',
      statements: ({ key, serial }) => [
        `create table sale_notes_notes (
          sequence ${serial},
          sale_id ${key} not null,
          form_key ${key},
          text text not null,
          author text not null,
          at bigint not null
        )`,
        'create unique index sale_notes_notes_sale on sale_notes_notes (sale_id, form_key)',
      ],
    },
  ],
};
