import { connect } from '@mortise/database/connect';
import { money } from '@mortise/money';
import { closeAfter, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { createShippingMethod, createShippingRates, shippingSchema } from './index.js';

describe.each(databases)('shipping on $name', ({ newUrl }) => {
  async function open(...given) {
    const database = closeAfter(await connect(await newUrl(), [shippingSchema]));
    const rates = createShippingRates({ database });
    for (const rate of given) await rates.save(rate);
    async function offered({ grams = 100, worth = 1000, ...destination } = {}) {
      const lines = [
        {
          quantity: 2,
          amount: money(worth, 'USD'),
          variant: { weightGrams: grams / 2, requiresShipping: true },
        },
        {
          quantity: 1,
          amount: money(0, 'USD'),
          variant: { weightGrams: 9000, requiresShipping: false },
        },
      ];
      const options = await createShippingMethod({ rates }).optionsFor({
        currency: 'USD',
        lines,
        destination,
      });
      return options.map(({ label, price }) => `${label} ${price.amount}`).join(', ');
    }
    return { database, rates, offered };
  }

  it('is free everywhere until there is a rate, and then only goes where one does', async () => {
    const { rates, offered } = await open();
    expect(await offered({ country: 'JP' })).toBe('Standard delivery 0');
    await rates.save({ label: 'Post', zone: ['us'], price: 500 });
    expect([await offered({ country: 'JP' }), await offered({ country: 'US' })]).toEqual([
      '',
      'Post 500',
    ]);
  });

  it('takes the narrowest zone, cheapest first, with pick-up last', async () => {
    const { offered } = await open(
      { label: 'Collect', zone: ['US-NY'], pickUp: true },
      { label: 'Express', zone: ['US', 'CA'], price: 1500 },
      { label: 'Ground', zone: ['US'], price: 500 },
      { label: 'Air', zone: ['US-Alaska'], price: 3000 },
      { label: 'World', price: 4000 },
    );
    expect(await offered({ country: 'US', region: 'New York' })).toBe(
      'Ground 500, Express 1500, Collect 0',
    );
    expect(await offered({ country: 'US', region: 'ak' })).toBe('Air 3000');
    expect([await offered({ country: 'CA' }), await offered({ country: 'JP' })]).toEqual([
      'Express 1500',
      'World 4000',
    ]);
  });

  it('prices by the weight of what ships, and is free from a threshold', async () => {
    const { offered } = await open(
      { label: 'Letter', price: 200, maxGrams: 500 },
      { label: 'Parcel', price: 400, pricePerKg: 100, minGrams: 501, freeFrom: 5000 },
    );
    const parcels = [
      { grams: 500 },
      { grams: 1000 },
      { grams: 1002, worth: 4999 },
      { grams: 1002, worth: 5000 },
    ];
    expect(await Promise.all(parcels.map(offered))).toEqual([
      'Letter 200',
      'Parcel 500',
      'Parcel 600',
      'Parcel 0',
    ]);
  });

  it('stores regions by their codes, and lets a rate keep an unknown one that it has', async () => {
    const { database, rates } = await open();
    const old = { id: 'old', terms: JSON.stringify({ id: 'old', zone: ['GB-ISLEOFSKYE'] }) };
    await database.tables().insertInto('shipping_rates').values(old).execute();
    const input = { label: 'Ferry', zone: ['GB-ISLEOFSKYE', 'es-Las Palmas'] };
    expect((await rates.save(input, 'old')).zone).toEqual(['GB-ISLEOFSKYE', 'ES-GC']);
    await expect(rates.save(input)).rejects.toThrow('"GB-ISLEOFSKYE"');
  });

  it.each([
    ['label', { label: ' ' }],
    ['zone', { zone: ['Germany'] }],
    ['zone', { zone: ['US-Narnia'] }],
    ['zone', { zone: ['US-Alaksa'] }],
    ['zone', { zone: ['US-?'] }],
    ['price', { price: -1 }],
    ['maxGrams', { minGrams: 2, maxGrams: 1 }],
  ])('refuses a bad %s', async (field, input) => {
    const { rates } = await open();
    await expect(rates.save({ label: 'A', ...input })).rejects.toHaveProperty(
      `details.fields.${field}`,
    );
  });
});
