import { asStaff, visitorAt } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { discountsWith } from './discounts.fixture.js';

async function open(...promotions) {
  const shop = await discountsWith(undefined, ...promotions);
  return { ...shop, staff: visitorAt(shop.address, asStaff('discounts.edit')) };
}

it('saves every field of a coupon, keeps it whole when saved untouched, and removes it', async () => {
  const { staff, promotions } = await open();
  const saved = await staff.submit('/admin/coupons/-/new', {
    code: 'spring',
    label: 'Spring sale',
    amountOff: '2,50',
    minSpend: '20',
    from: '2030-03-01',
    until: '2030-03-31',
    maxUses: 100,
    maxUsesPerCustomer: 2,
    categories: 'tea, kitchen/cups',
    products: 'mug',
    freeShipping: 'on',
  });
  const stored = {
    id: expect.any(String),
    code: 'SPRING',
    label: 'Spring sale',
    active: true,
    percentOff: null,
    amountOff: 250,
    minSpend: 2000,
    from: '2030-03-01',
    until: '2030-03-31',
    maxUses: 100,
    maxUsesPerCustomer: 2,
    categories: ['tea', 'kitchen/cups'],
    products: ['mug'],
    freeShipping: true,
    uses: 0,
  };
  expect(await promotions.list()).toEqual([stored]);
  const again = await staff.submit(saved.path);
  expect([again.status, again.text.startsWith('Spring sale'), await promotions.list()]).toEqual([
    200,
    true,
    [stored],
  ]);
  await again.submit('/remove');
  expect(await promotions.list()).toEqual([]);
});

it('lists what each promotion gives and how often it was used, at the address in the menu', async () => {
  const { staff, redeem, menu } = await open(
    { code: 'TEN', percentOff: 10, until: '2030-12-31', maxUses: 5 },
    { code: null, label: 'Always', amountOff: 250, freeShipping: true, active: false },
  );
  await redeem({ id: 'sold' });
  expect((await staff.open(`${menu[0].href}?sort=-Uses`)).rows).toEqual([
    ['TEN', 'TEN', '10% off', '2030-12-31', '1 of 5'],
    ['Always', 'automatic', '$2.50 off, free shipping', 'switched off', '1'],
  ]);
});

it("does not count a shopper's use of a coupon as another editor's change", async () => {
  const { screens, promotions, redeem } = await open({ code: 'TEN', percentOff: 10 });
  let editable;
  screens[0].register({ records: (records) => ({ editable } = records) });
  const [before] = await promotions.list();
  await redeem({ id: 'sold' });
  const [after] = await promotions.list();
  expect(editable(after)).toEqual(editable(before));
  expect(editable({ ...after, percentOff: 20 })).not.toEqual(editable(before));
});

it('says which field is wrong, and keeps what was typed', async () => {
  const { staff } = await open({ code: 'TEN', percentOff: 10 });
  expect(await staff.submit('/admin/coupons/-/new', { code: 'ten', percentOff: 5 })).toMatchObject({
    status: 409,
    text: expect.stringContaining('Another coupon has the code TEN.'),
    fields: { code: 'ten', percentOff: '5' },
  });
});

it('is closed to staff without the permission', async () => {
  const { address } = await open();
  expect((await visitorAt(address, asStaff('tax.edit')).open('/admin/coupons')).status).toBe(403);
});
