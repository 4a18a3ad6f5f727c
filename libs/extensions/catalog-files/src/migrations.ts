import type { Schema } from '@mortise/database';

export const catalogFilesSchema: Schema = {
  owner: 'catalog-files',
  migrations: [
    {
      name: '0001-uploads',
      statements: ({ key, bytes }) => [
        `create table catalog_files_uploads (id ${key} primary key, name text not null, bytes ${bytes} not null, at bigint not null)`,
      ],
    },
  ],
};
