import type { Schema } from '@mortise/database';

export const mailSchema: Schema = {
  owner: 'mail',
  migrations: [
    {
      name: '0001-told-refunds',
      statements: ({ key }) => [
        `create table mail_told_refunds (refund_id ${key} primary key, event_id text not null)`,
      ],
    },
    {
      name: '0002-told-payments',
      statements: ({ key }) => [
        `create table mail_told_payments (sale_id ${key} primary key, paid bigint not null)`,
      ],
    },
  ],
};
