import type { Schema } from '@mortise/database';

export const setupSchema: Schema = {
  owner: 'setup',
  migrations: [
    {
      name: '0001-settings',
      statements: ({ key }) => [
        `create table setup_settings (name ${key} primary key, value text not null)`,
      ],
    },
    {
      name: '0002-checklist',
      statements: ({ key }) => [`create table setup_marks (name ${key} primary key)`],
    },
  ],
};
