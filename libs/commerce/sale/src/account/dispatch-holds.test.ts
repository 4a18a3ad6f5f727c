import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { line, openShop } from '../shop.fixture.js';

it.each(databases)('ships nothing until the last hold is lifted, on $name', async ({ newUrl }) => {
  const { sales, sell } = await openShop(await newUrl(), { a: 10 });
  const units = [line('a', 1)];
  const [{ id }, other] = [await sell(units), await sell(units)];
  const listed = async (filter) =>
    (await sales.list({ ...filter, limit: 9 })).items.map((sale) => sale.id);

  for (const cause of ['customs', 'address', 'address'])
    await sales.setDispatchHold(id, cause, true);
  await sales.setDispatchHold(id, 'address', false);
  await expect(sales.ship(id, units)).rejects.toMatchObject({
    code: 'dispatch-held',
    message: 'Sale 1001 is on hold (customs), so nothing can be shipped.',
  });
  expect(await listed({ status: 'to-ship' })).toEqual([other.id]);

  await sales.setDispatchHold(id, 'customs', false);
  expect(await listed({ status: 'to-ship', ids: [id] })).toEqual([id]);
  expect(await listed({ ids: [] })).toEqual([]);
  expect((await sales.ship(id, units)).deliveryStatus).toBe('shipped');
});
