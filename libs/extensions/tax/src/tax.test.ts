import { connect } from '@mortise/database/connect';
import { money } from '@mortise/money';
import { closeAfter, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { TaxSettings, createTaxCalculator, createTaxRates, taxSchema } from './index.js';

describe.each(databases)('tax on $name', ({ newUrl }) => {
  it('keeps the rates that were stored before rates had names', async () => {
    const url = await newUrl();
    const first = { ...taxSchema, migrations: taxSchema.migrations.slice(0, 1) };
    const place = { id: 'r', country: 'CA', region: 'QC' };
    const row = { ...place, tax_class: 'standard', parts_per_million: 149_750 };
    await closeAfter(await connect(url, [first]))
      .tables()
      .insertInto('tax_rates')
      .values(row)
      .execute();
    const rates = createTaxRates({ database: closeAfter(await connect(url, [taxSchema])) });
    expect(await rates.list()).toEqual([{ ...place, taxClass: 'standard', percent: 14.975 }]);
  });

  async function open(...given) {
    const database = closeAfter(await connect(await newUrl(), [taxSchema]));
    const rates = createTaxRates({ database });
    for (const rate of given) await rates.save(rate);
    async function taxOf(lines, { shipping = 0, settings, ...more } = {}) {
      const tax = await createTaxCalculator({
        rates,
        settings: { ...TaxSettings.defaults, ...settings },
      }).taxFor({
        currency: 'USD',
        shipping: money(shipping, 'USD'),
        destination: { country: 'DE' },
        lines: lines.map(([amount, variant]) => ({
          amount: money(amount, 'USD'),
          variant: { taxable: true, taxClass: 'standard', requiresShipping: true, ...variant },
        })),
        ...more,
      });
      const amounts = (part) => [...part.lines, part.shipping].map(({ amount }) => amount);
      return tax.relief ? { tax: amounts(tax), relief: amounts(tax.relief) } : amounts(tax);
    }
    return { database, rates, taxOf };
  }
  const german = [
    { country: 'de', percent: 19 },
    { country: 'DE', taxClass: 'Reduced', percent: 7 },
  ];

  it('finds 63.72 in ten at 38.23 including 20%', async () => {
    const { taxOf } = await open({ country: 'DE', percent: 20 });
    expect(await taxOf([[38230]], { settings: { pricesIncludeTax: true } })).toEqual([6372, 0]);
  });

  it('rounds once for each rate, not for each line', async () => {
    const { taxOf } = await open({ country: 'DE', percent: 10 });
    expect(await taxOf([[105], [105], [105]])).toEqual([11, 11, 10, 0]);
  });

  it('goes by class, and charges the standard rate for a class that has none', async () => {
    const { taxOf } = await open(...german);
    const lines = [
      [1000],
      [1000, { taxClass: 'reduced' }],
      [1000, { taxClass: 'other' }],
      [1000, { taxable: false }],
    ];
    expect(await taxOf(lines)).toEqual([190, 70, 190, 0, 0]);
  });

  it('goes by region, however it is written, and then by country', async () => {
    const { taxOf } = await open(
      { country: 'CA', percent: 5 },
      { country: 'CA', region: 'QC', percent: 14.975 },
    );
    const at = async (country, region) =>
      (await taxOf([[100_000]], { destination: { country, region } }))[0];
    expect(
      await Promise.all([
        at('CA', 'qc'),
        at('CA', 'Québec'),
        at('CA', 'CA-QC'),
        at('CA', 'AB'),
        at('CA'),
        at('US', 'QC'),
      ]),
    ).toEqual([14975, 14975, 14975, 5000, 5000, 0]);
  });

  it("shows the home country's tax until the destination is known", async () => {
    const { taxOf } = await open(...german);
    expect(await taxOf([[1000]], { destination: undefined })).toEqual([0, 0]);
    expect(
      await taxOf([[1000]], { destination: undefined, settings: { homeCountry: 'DE' } }),
    ).toEqual([190, 0]);
  });

  it.each([
    ['standard', 380],
    ['goods', 200],
    ['none', 0],
  ])('taxes shipping as %s', async (shipping, tax) => {
    const { taxOf } = await open(...german);
    const lines = [[1000], [3000, { taxClass: 'reduced' }], [9000, { requiresShipping: false }]];
    expect((await taxOf(lines, { shipping: 2000, settings: { shipping } })).at(-1)).toBe(tax);
  });

  it('charges an exempt buyer none, and takes it out of prices that include it', async () => {
    const { taxOf } = await open(...german);
    const exempt = { buyer: { isTaxExempt: true }, shipping: 595 };
    expect(await taxOf([[11900]], exempt)).toEqual([0, 0]);
    expect(await taxOf([[11900]], { ...exempt, settings: { pricesIncludeTax: true } })).toEqual({
      tax: [0, 0],
      relief: [1900, 95],
    });
  });

  it('stores a region by its code, and refuses one that it does not know', async () => {
    const { rates } = await open();
    const saved = (country, region) =>
      rates.save({ country, region, percent: 5 }).then(
        (rate) => rate.region,
        ({ details }) => details.fields,
      );
    expect([await saved('US', 'Calif.'), await saved('ES', 'Las Palmas')]).toEqual(['CA', 'GC']);
    expect([await saved('US', 'Nevda'), await saved('US', '?')]).toEqual([
      { region: '"Nevda" is no state or region of US. Did you mean Nevada (NV)?' },
      { region: '"?" is no state or region of US. Use its name or its ISO 3166-2 code.' },
    ]);
  });

  it('lets rates that were stored under names be changed, but not doubled', async () => {
    const { rates, database } = await open();
    const named = ['BAYERN', 'BAVARIA', 'HELGOLAND'];
    const rest = { country: 'DE', tax_class: 'standard', parts_per_million: 0 };
    await database
      .tables()
      .insertInto('tax_rates')
      .values(named.map((id) => ({ id, region: id, ...rest })))
      .execute();
    const save = (region, id) => rates.save({ country: 'DE', region, percent: 5 }, id);
    await expect(save('BY')).rejects.toMatchObject({ code: 'tax-rate-exists' });
    for (const id of named) expect(await save(id, id)).toMatchObject({ region: id, percent: 5 });
    await rates.remove('BAVARIA');
    expect((await save('BY', 'BAYERN')).region).toBe('BY');
  });

  it('keeps one sound rate for each place and class', async () => {
    const { rates } = await open(...german);
    const refusal = (input, id) => rates.save(input, id).catch(({ code }) => code);
    expect(await refusal({ country: 'DE', percent: 16 })).toBe('tax-rate-exists');
    expect(await refusal({ country: 'Germany', percent: 16 })).toBe('invalid-tax-rate');
    expect(await refusal({ country: 'FR', percent: 120 })).toBe('invalid-percentage');
    expect(await refusal({ country: 'FR', percent: 20 }, 'unknown')).toBe('rate-not-found');
    const [reduced, standard] = await rates.list();
    await rates.save({ country: 'DE', percent: 16 }, standard.id);
    await rates.remove(reduced.id);
    expect(await rates.list()).toEqual([{ ...standard, percent: 16 }]);
  });
});
