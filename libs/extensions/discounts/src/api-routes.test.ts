import { asStaff, codeOf, ok } from '@mortise/module-testkit';
import { apiAt, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { discountsWith } from './discounts.fixture.js';

const PATH = '/api/admin/coupons';

describe.each(databases)('the routes for coupons on $name', ({ newUrl }) => {
  async function open() {
    const shop = await discountsWith(await newUrl());
    return { ...shop, admin: apiAt(shop.address, asStaff('discounts.edit')) };
  }

  it('create a coupon, replace its terms and keep its uses, and remove it', async () => {
    const { admin, redeem, quote } = await open();
    const { status, body } = await admin.post(PATH, { code: 'ten', percentOff: 10, maxUses: 9 });
    expect([status, body]).toMatchObject([201, { code: 'TEN', active: true, uses: 0 }]);
    await redeem({ id: 'sold' });
    const replaced = await ok(admin.put(`${PATH}/${body.id}`, { code: 'TEN', amountOff: 250 }));
    expect(replaced).toMatchObject({ id: body.id, percentOff: null, maxUses: null, uses: 1 });
    expect([await ok(admin.get(PATH)), (await quote('TEN')).shares]).toEqual([
      { items: [replaced], nextCursor: null },
      [250],
    ]);
    await ok(admin.delete(`${PATH}/${body.id}`));
    expect((await ok(admin.get(PATH))).items).toEqual([]);
  });

  it('refuse a code that is taken or forgotten, an unknown id, and staff without the permission', async () => {
    const { admin, address } = await open();
    await ok(admin.post(PATH, { code: 'Save15', amountOff: 1500 }));
    for (const label of ['One', 'Two'])
      await ok(admin.post(PATH, { code: null, label, percentOff: 5 }));
    expect([
      await codeOf(admin.post(PATH, { code: 'SAVE15', percentOff: 5 })),
      await codeOf(admin.post(PATH, { label: 'Forgot the code', percentOff: 5 })),
      await codeOf(admin.put(`${PATH}/unknown`, { code: 'NEW', percentOff: 5 })),
      await codeOf(apiAt(address, asStaff('tax.edit')).get(PATH)),
    ]).toEqual(['code-taken', 'invalid-request', 'promotion-not-found', 'forbidden']);
  });
});
