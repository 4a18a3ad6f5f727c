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
  ],
};
