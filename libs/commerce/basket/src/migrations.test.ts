import { connect } from '@mortise/database/connect';
import { standIn, startModule } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { Baskets, SessionCheck, basketModule, basketSchema } from './index.js';

it.each(databases)(
  "asks about the session of a customer's basket from release 0.1.0 ($name)",
  async ({ newUrl }) => {
    const url = await newUrl();
    const released = await connect(url, [
      { ...basketSchema, migrations: basketSchema.migrations.slice(0, 1) },
    ]);
    const rows = ['in', 'out', null].map((customer) => ({
      id: customer ?? 'guest',
      customer_id: customer,
      status: 'open',
      shown_discounts: '[]',
      lines: '[]',
      changed_at: 0,
    }));
    await released.tables().insertInto('basket_baskets').values(rows).execute();
    await released.close();

    const isLive = async (customerId, sessionId) => customerId === 'in' && sessionId === '';
    const { baskets } = await startModule(basketModule, {
      url,
      standIns: [standIn(SessionCheck, { isLive })],
      wanted: { baskets: Baskets },
    });
    expect(await Promise.all(rows.map(({ id }) => baskets.get(id)))).toMatchObject([
      { customerId: 'in' },
      { customerId: null, formerCustomerId: 'out' },
      { customerId: null, sessionId: undefined },
    ]);
  },
);
