import { asStaff, serveModule, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { PickUpPlaces, ShippingMethod } from '@mortise/pricing';
import * as web from '@mortise/web-core';
import { expect, it } from 'vitest';
import { ShippingRates, shippingModule } from './index.js';

it('offers a pick-up only while its place has the goods, and leaves a sale to its claim', async () => {
  const places = {
    list: async () => ['default', 'kiosk'].map((id) => ({ id, name: id })),
    canSupply: async (place, [{ quantity }]) => place === 'kiosk' && quantity <= 2,
  };
  const { rates, methods, address } = await serveModule(shippingModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [standIn(PickUpPlaces, places)],
    wanted: { rates: ShippingRates, methods: ShippingMethod },
  });
  const collect = { label: 'Collect', pickUp: 'on', place: 'kiosk' };
  await visitorAt(address, asStaff()).submit('/admin/shipping/-/new', collect);
  const offered = async (quantity, isBinding) => {
    const variant = { weightGrams: 0, requiresShipping: true };
    const lines = [{ quantity, amount: money(100, 'USD'), variant }];
    return (await methods[0].optionsFor({ currency: 'USD', lines, isBinding })).map(
      ({ place }) => place,
    );
  };
  expect([await offered(2), await offered(3), await offered(3, true)]).toEqual([
    ['kiosk'],
    [],
    ['kiosk'],
  ]);

  await expect(rates.save({ label: 'Far', pickUp: true, place: 'moon' })).rejects.toThrow(
    'no place "moon"',
  );
  await expect(rates.save({ label: 'Post', place: 'kiosk' })).rejects.toThrow('Only a pick-up');
});
