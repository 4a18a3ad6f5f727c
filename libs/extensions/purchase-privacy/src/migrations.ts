import type { Schema } from '@mortise/database';

/** The table of refused checkouts. */
export const purchasePrivacySchema: Schema = {
  owner: 'purchase-privacy',
  migrations: [
    {
      name: '0001-refusals',
      statements: ({ key }) => [
        `create table purchase_privacy_refusals (
          basket_id ${key} not null,
          email_hash ${key} not null,
          customer_id ${key} not null,
          client ${key} not null,
          is_told integer not null,
          at bigint not null
        )`,
        `create index purchase_privacy_refusals_basket on purchase_privacy_refusals (basket_id)`,
        `create index purchase_privacy_refusals_client on purchase_privacy_refusals (client)`,
      ],
    },
  ],
};
