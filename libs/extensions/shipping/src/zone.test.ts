import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { createShippingMethod } from './method.js';
import { createSetupStep } from './setup-step.js';
import { shippingRateOf } from './shipping-rate.js';

const ratesFor = (...zones) => ({
  list: async () =>
    zones.map((zone) => shippingRateOf(zone.join() || 'elsewhere', { label: 'Post', zone })),
});

it.each([
  ['DE', 'DE'],
  ['FR', 'eu'],
  ['CH', 'elsewhere'],
])('puts the EU between a country and everywhere else: %s gets %s', async (country, id) => {
  const method = createShippingMethod({ rates: ratesFor(['DE'], ['eu'], []) });
  const lines = [{ variant: { weightGrams: 0 }, quantity: 1, amount: money(1, 'EUR') }];
  const options = await method.optionsFor({ lines, currency: 'EUR', destination: { country } });
  expect(options.map((option) => option.id)).toEqual([id]);
});

it('names the countries that it serves, unless it serves all', async () => {
  const served = (...zones) => createShippingMethod({ rates: ratesFor(...zones) }).countries();
  const countries = await served(['DE', 'EU'], ['US-AK']);
  expect([countries.length, countries[0], countries.at(-1)]).toEqual([28, 'AT', 'US']);
  expect([await served(), await served(['DE'], [])]).toEqual([null, null]);
});

it('counts delivery as set up once there is a rate', async () => {
  const isDone = (...zones) => createSetupStep({ rates: ratesFor(...zones) }).isDone();
  expect([await isDone(), await isDone(['DE'])]).toEqual([false, true]);
});
