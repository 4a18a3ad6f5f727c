import type { Schema } from '@mortise/database';

export const accessSchema: Schema = {
  owner: 'access',
  migrations: [
    {
      name: '0001-access',
      statements: ({ key, serial }) => [
        `create table access_roles (name ${key} primary key, permissions text not null)`,
        `create table access_api_keys (
          id ${key} primary key,
          hash ${key} not null unique,
          label text not null,
          role ${key} not null,
          created_at bigint not null
        )`,
        `create table access_users (
          id ${key} primary key,
          email ${key} not null unique,
          role ${key} not null,
          password_hash text not null
        )`,
        `create table access_sessions (
          hash ${key} primary key,
          user_id ${key} not null references access_users (id) on delete cascade,
          started_at bigint not null,
          used_at bigint not null
        )`,
        `create table access_activity (
          sequence ${serial},
          at bigint not null,
          who text not null,
          what text not null
        )`,
      ],
    },
  ],
};
