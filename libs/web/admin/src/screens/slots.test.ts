import { CustomerSignIn } from '@mortise/customer';
import { fillSlot, slots } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { openAdmin, password } from '../admin.fixture.js';

it('lets modules add to the page of a product and of a customer', async () => {
  const { boss, signIn } = await openAdmin({
    wanted: { signIn: CustomerSignIn },
    standIns: [
      fillSlot(
        slots.adminProduct,
        {},
        (_, { staff, product }) => `${staff.id} sees ${product.handle}`,
      ),
      fillSlot(
        slots.adminCustomer,
        {},
        (_, { staff, customerId }) => `${staff.id} sees ${customerId}`,
      ),
    ],
  });
  const {
    customer: { customerId },
  } = await signIn.register({
    email: 'ann@example.com',
    name: 'Ann',
    password,
  });
  expect((await boss.open('/admin/products/mug')).text).toContain('boss sees mug');
  expect((await boss.open('/admin/products/-/new')).text).not.toContain('boss sees');
  expect((await boss.open(`/admin/customers/${customerId}`)).text).toContain(
    `boss sees ${customerId}`,
  );
});
