import { asStaff, codeOf, ok, serveModule, standInHosts, visitorAt } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { ShippingMethod } from '@mortise/pricing';
import { apiAt } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { describe, expect, it } from 'vitest';
import { ShippingRates, shippingModule } from './index.js';

const PATH = '/api/admin/shipping-rates';

async function open() {
  const shop = await serveModule(shippingModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    wanted: { methods: ShippingMethod, rates: ShippingRates, menu: web.MenuEntry },
  });
  const lines = [
    {
      quantity: 1,
      amount: money(1000, 'USD'),
      variant: { weightGrams: 300, requiresShipping: true },
    },
  ];
  async function offeredTo(country) {
    const options = await shop.methods[0].optionsFor({
      currency: 'USD',
      lines,
      destination: { country },
    });
    return options.map(({ label, price }) => `${label} ${price.amount}`);
  }
  const staff = asStaff('shipping.edit');
  return {
    ...shop,
    offeredTo,
    admin: apiAt(shop.address, staff),
    staff: visitorAt(shop.address, staff),
  };
}

describe('the routes', () => {
  it('create, replace and remove a rate, and the next offer follows', async () => {
    const { admin, offeredTo } = await open();
    const { status, body } = await admin.post(PATH, { label: 'Post', zone: ['de'], price: 500 });
    expect([status, body.zone, await ok(admin.get(PATH))]).toEqual([
      201,
      ['DE'],
      { items: [body], nextCursor: null },
    ]);
    expect([await offeredTo('DE'), await offeredTo('US')]).toEqual([['Post 500'], []]);
    await ok(admin.put(`${PATH}/${body.id}`, { label: 'World', price: 900 }));
    expect(await offeredTo('US')).toEqual(['World 900']);
    await ok(admin.delete(`${PATH}/${body.id}`));
    expect(await offeredTo('US')).toEqual(['Standard delivery 0']);
  });

  it('refuse a misspelt field, an unknown id, and staff without the permission', async () => {
    const { admin, address } = await open();
    expect([
      await codeOf(admin.post(PATH, { label: 'Post', cost: 500 })),
      await codeOf(admin.put(`${PATH}/unknown`, { label: 'Post' })),
      await codeOf(apiAt(address, asStaff('tax.edit')).get(PATH)),
    ]).toEqual(['invalid-request', 'rate-not-found', 'forbidden']);
  });
});

describe('the screens', () => {
  it('save every field of a rate, keep it whole when saved untouched, and remove it', async () => {
    const { staff, rates } = await open();
    const saved = await staff.submit('/admin/shipping/-/new', {
      ...{ label: 'Depot', zone: 'de, US-Alaska', pickUp: 'on', minGrams: 1, maxGrams: 2000 },
      ...{ price: '4.50', pricePerKg: '1', freeFrom: '50' },
    });
    const stored = {
      ...{ id: expect.any(String), label: 'Depot', zone: ['DE', 'US-AK'], pickUp: true },
      ...{ minGrams: 1, maxGrams: 2000, price: 450, pricePerKg: 100, freeFrom: 5000 },
    };
    expect(await rates.list()).toEqual([stored]);
    const again = await staff.submit(saved.path);
    expect([again.status, again.text.startsWith('Depot'), await rates.list()]).toEqual([
      200,
      true,
      [stored],
    ]);
    await again.submit('/remove');
    expect(await rates.list()).toEqual([]);
  });

  it('list the rates at the address in the menu, for staff with the permission', async () => {
    const { staff, rates, menu, address } = await open();
    await rates.save({
      label: 'Letter',
      zone: ['DE', 'AT'],
      price: 200,
      minGrams: 10,
      maxGrams: 500,
    });
    await staff.submit('/admin/shipping/-/new', { label: 'World' });
    for (const sort of ['Price', 'Grams'])
      expect((await staff.open(`${menu[0].href}?sort=${sort}`)).rows).toEqual([
        ['World', 'everywhere else', 'from 0', '$0.00'],
        ['Letter', 'DE, AT', '10 to 500', '$2.00'],
      ]);
    expect((await visitorAt(address, asStaff('tax.edit')).open(menu[0].href)).status).toBe(403);
  });
});

it('speaks German in the search and when a zone is refused', async () => {
  const { address } = await open();
  const staff = visitorAt(address, { ...asStaff(), 'accept-language': 'de-DE' });
  expect((await staff.open('/admin/shipping')).html).toContain('Suchen in: Versandarten');
  const refused = await staff.submit('/admin/shipping/-/new', { label: 'Post', zone: 'Bayern' });
  expect(refused.text).toContain('„Bayern“ ist kein bekanntes Kürzel.');
});
