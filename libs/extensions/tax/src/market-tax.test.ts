import { standIn, startModule } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { TaxCalculator } from '@mortise/pricing';
import { MarketDirectory } from '@mortise/product';
import { expect, it } from 'vitest';
import { TaxRates, taxModule } from './index.js';

const countries = { jp: ['JP'], us: ['US'], ch: ['CH'], near: ['CH', 'DE'] };

it("taxes by each market's settings, and finds in a price for abroad only the tax of abroad", async () => {
  const { tax, rates } = await startModule(taxModule, {
    settings: { tax: { pricesIncludeTax: true, homeCountry: 'DE', netExports: true } },
    scopes: { us: { 'tax.pricesIncludeTax': false } },
    standIns: [standIn(MarketDirectory, { find: async (id) => ({ countries: countries[id] }) })],
    wanted: { tax: TaxCalculator, rates: TaxRates },
  });
  for (const [country, percent] of Object.entries({ DE: 19, JP: 10, US: 5 }))
    await rates.save({ country, percent });
  async function taxed(market, country, buyer) {
    const variant = { id: 'v', taxable: true, taxClass: 'standard', requiresShipping: true };
    const { included, lines, relief } = await tax.taxFor({
      ...{ market, buyer, currency: 'EUR', shipping: money(0, 'EUR') },
      lines: [{ variant, quantity: 1, amount: money(13_090, 'EUR') }],
      destination: country && { country },
    });
    return [included, lines[0].amount, relief?.lines[0].amount];
  }

  expect(await taxed()).toEqual([true, 2090, undefined]);
  expect(await taxed('jp')).toEqual([true, 1190, undefined]);
  expect(await taxed('jp', 'JP', { isTaxExempt: true })).toEqual([true, 0, 1190]);
  expect(await taxed('us')).toEqual([false, 655, undefined]);
  expect(await taxed('ch', 'CH')).toEqual([true, 0, undefined]);
  expect(await taxed('near')).toEqual([true, 2090, undefined]);
  expect(await taxed('near', 'CH')).toEqual([true, 0, 2090]);
  expect(['us', 'jp', undefined].map(tax.pricesIncludeTaxIn)).toEqual([false, true, true]);
});
