import { standIn } from '@mortise/module-testkit';
import { expect, test } from 'vitest';
import { PurchaseFlag } from './index.js';
import { afterSale, due } from './shop.fixture.js';

test('a purchase carries the flags that are raised for it as it now stands', async () => {
  const flag = { name: 'part-paid', isRaisedFor: ({ sale }) => sale.paid.amount === 100 };
  const { checkout, id, sale } = await afterSale(undefined, {
    start: due,
    standIns: [standIn(PurchaseFlag, flag)],
  });
  expect((await checkout.get(id)).flags).toBeUndefined();
  expect((await checkout.recordPayment(id, 100)).flags).toEqual(['part-paid']);
  expect((await checkout.get(id)).flags).toEqual(['part-paid']);
  expect(await checkout.withPayments([await sale()])).toMatchObject([{ flags: ['part-paid'] }]);
});
