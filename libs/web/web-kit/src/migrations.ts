import { moveTables, type Schema } from '@mortise/database';
import { webCoreSchema } from '@mortise/web-core';

/** The façade has no table now. These steps bring an older database up to date. */
export const webKitSchema: Schema = {
  owner: 'web-kit',
  migrations: [
    {
      name: '0001-rate-limits',
      statements: ({ key }) => [
        `create table web_kit_tries (id ${key} primary key, count integer not null, until bigint not null)`,
      ],
    },
    moveTables('0002-move-rate-limits', {
      from: 'web-kit',
      to: webCoreSchema,
      tables: [{ name: 'tries', columns: ['id', 'count', 'until'] }],
    }),
  ],
};
