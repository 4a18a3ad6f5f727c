import type { Schema } from '@mortise/database';

export const withdrawalSchema: Schema = {
  owner: 'withdrawal',
  migrations: [
    {
      name: '0001-declarations',
      statements: ({ key, serial }) => [
        `create table withdrawal_declarations (
          sequence ${serial},
          id ${key} not null unique,
          name text not null,
          order_number text not null,
          email text not null,
          email_key ${key} not null,
          mailbox ${key} not null,
          goods text not null,
          locale text not null,
          sale_id ${key},
          sender text not null,
          receipt text not null,
          received_at bigint not null,
          handled_at bigint,
          handled_by text
        )`,
        'create index withdrawal_declarations_email on withdrawal_declarations (email_key)',
        'create index withdrawal_declarations_sale on withdrawal_declarations (sale_id)',
        'create index withdrawal_declarations_received on withdrawal_declarations (received_at)',
      ],
    },
  ],
};
