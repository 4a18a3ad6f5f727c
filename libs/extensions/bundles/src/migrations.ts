import type { Schema } from '@mortise/database';

export const bundlesSchema: Schema = {
  owner: 'bundles',
  migrations: [
    {
      name: '0001-parts',
      statements: ({ key }) => [
        `create table bundles_parts (
          bundle_id ${key} not null,
          part_id ${key} not null,
          position integer not null,
          quantity integer not null check (quantity > 0),
          primary key (bundle_id, part_id)
        )`,
        'create index bundles_parts_part on bundles_parts (part_id)',
      ],
    },
  ],
};
