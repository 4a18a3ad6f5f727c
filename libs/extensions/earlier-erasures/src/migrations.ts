import type { Schema } from '@mortise/database';

/** The table gets a row when the sweep has been finished. */
export const earlierErasuresSchema: Schema = {
  owner: 'earlier-erasures',
  migrations: [
    {
      name: '0001-sweeps',
      statements: () => [`create table earlier_erasures_sweeps (at bigint not null)`],
    },
  ],
};
