import { asStaff, serveModule, slotAt, standInHosts } from '@mortise/module-testkit';
import { defineModule } from '@mortise/modules';
import { expect, it } from 'vitest';
import * as web from './index.js';

it('shows a test what a module puts in a slot, for a shopper and for staff', async () => {
  const { account, adminCustomer, home } = web.slots;
  const provides = [
    web.fillSlot(account, {}, (_, { customerId }, { money }) => `${customerId} has ${money(500)}`),
    web.fillSlot(adminCustomer, {}, (_, { staff }) => (staff.can('a.edit') ? 'Edit' : 'View')),
  ];
  const { address } = await serveModule(defineModule({ name: 'balance', provides }), {
    beside: [web.webCoreModule, standInHosts(web)],
  });
  const textOf = async (...what) => (await slotAt(address, ...what)).text;
  expect(await textOf(account, { customerId: 'ada' })).toBe('ada has $5.00');
  expect(await textOf(adminCustomer, {}, asStaff('a.edit'))).toBe('Edit');
  expect(await textOf(adminCustomer, {}, asStaff('a.view'))).toBe('View');
  expect(await textOf(home)).toBe('');
});
