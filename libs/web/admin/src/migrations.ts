import type { Schema } from '@mortise/database';

export const adminSchema: Schema = {
  owner: 'admin',
  migrations: [
    {
      name: '0001-kept-forms-and-bulk-edits',
      statements: ({ key, bytes }) => [
        `create table admin_form_tokens (
          hash ${key} primary key,
          user_id ${key} not null,
          until bigint not null
        )`,
        `create table admin_kept_forms (
          id ${key} primary key,
          user_id ${key} not null,
          browser ${key} not null,
          address text not null,
          fields text not null,
          passwords text not null,
          until bigint not null
        )`,
        `create table admin_kept_files (
          form ${key} not null references admin_kept_forms (id) on delete cascade,
          position integer not null,
          field text not null,
          name text not null,
          bytes ${bytes} not null,
          primary key (form, position)
        )`,
        `create table admin_bulk_edits (
          id ${key} primary key,
          user_id ${key} not null,
          state ${key} not null,
          preview text not null,
          changed integer not null,
          created_at bigint not null
        )`,
        `create table admin_bulk_batches (
          edit ${key} not null references admin_bulk_edits (id) on delete cascade,
          position integer not null,
          handles text not null,
          primary key (edit, position)
        )`,
      ],
    },
  ],
};
