import { Events } from '@mortise/events';
import { provide } from '@mortise/modules';
import { expect, it } from 'vitest';
import { line, openShop, usd } from './shop.fixture.js';

it("names the customer in a sale's events, but no guest and nobody who has been erased", async () => {
  const snapshots = [];
  const publish = async (_type, { sale }) => void snapshots.push(sale);
  const events = provide(Events, { priority: 200, create: () => ({ publish }) });
  const { sell, sales } = await openShop(undefined, { mug: 9 }, {}, undefined, [events]);

  await sell([line('mug', 1)]);
  expect(snapshots.at(-1)).not.toHaveProperty('customerId');
  const { id } = await sell([line('mug', 1)], { opener: { customerId: 'ada' } });
  expect(snapshots.at(-1)).toMatchObject({ id, customerId: 'ada' });

  await sales.ship(id, [line('mug', 1)]);
  await sales.anonymise(id);
  await sales.addRefund(id, usd(100));
  expect(snapshots.at(-1)).toMatchObject({ id, refunded: 100 });
  expect(snapshots.at(-1)).not.toHaveProperty('customerId');
});
