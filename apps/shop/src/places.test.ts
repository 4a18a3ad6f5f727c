import { codeOf, ok } from '@mortise/module-testkit';
import { apiAt, buyer, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { staffOf, staffing } from './staff.fixture.js';

it('counts, collects, ships and takes back by place, through the API and the admin', async () => {
  const shop = await runningShop(await databases[0].newUrl(), { wanted: staffing });
  const api = apiAt(shop.address, { authorization: `Bearer ${shop.key}` });
  const mug = await shop.product('mug', 1000);
  const stock = `/api/admin/stock/${mug(1).variantId}`;
  await ok(api.put(stock, { onHand: 0 }));
  for (const [id, onHand] of Object.entries({ east: 2, west: 3 })) {
    await ok(api.put(`/api/admin/locations/${id}`, { name: `The ${id}` }));
    await ok(api.put(`${stock}/locations/${id}`, { onHand }));
  }
  expect(await codeOf(api.put(`${stock}/locations/moon`, { onHand: 1 }))).toBe('place-not-found');
  await ok(api.post('/api/admin/shipping-rates', { label: 'Post' }));
  await ok(
    api.post('/api/admin/shipping-rates', { label: 'Collect', pickUp: true, place: 'east' }),
  );

  const basket = await ok(api.post('/api/baskets', { lines: [mug(3)] }));
  const quote = await ok(api.get(`/api/baskets/${basket.id}?country=US`));
  expect(quote.shippingMethods.map(({ label }) => label)).toEqual(['Post']);
  const sale = await ok(
    api.post(`/api/baskets/${basket.id}/checkout`, { ...buyer, paymentMethod: 'card' }),
  );
  const staff = await staffOf(shop);
  expect((await staff.open(`/admin/sales/${sale.id}`)).text).toMatch(
    /Set aside in\s*The east\s*2 × mug\s*The west\s*1 × mug/,
  );

  const at = (what) => `/api/admin/sales/${sale.id}/${what}`;
  await ok(api.post(at('shipments'), { place: 'west' }));
  await ok(api.post(at('returns'), { lines: [mug(1)], place: 'east' }));
  const { onHand, locations } = await ok(api.get(stock));
  expect([onHand, locations]).toEqual([
    3,
    [
      { id: 'east', onHand: 3 },
      { id: 'west', onHand: 0 },
    ],
  ]);
  expect(await shop.discrepancies()).toEqual([]);
});
