import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { TaxCalculator, noTax } from '@mortise/pricing';
import { expect, it } from 'vitest';
import { openShop } from './shop.fixture.js';

it("keeps a sale's exemption for good, and the buyer's tax id until it is erased", async () => {
  const part = {
    net: money(1000, 'USD'),
    tax: money(0, 'USD'),
    rates: [],
    exemption: 'intra-community',
  };
  const stated = { parts: { lines: [[part]], shipping: [] }, buyerTaxId: 'FR1' };
  const taxFor = async (request) => ({ ...(await noTax.taxFor(request)), ...stated });
  const { sell, sales } = await openShop(undefined, { a: 1 }, {}, undefined, [
    standIn(TaxCalculator, { taxFor }),
  ]);
  const lines = [{ variantId: 'a', quantity: 1 }];
  const { id } = await sell(lines);
  const recorded = ({ lines: [{ taxParts }], buyerTaxId }) => [taxParts, buyerTaxId];
  expect(recorded(await sales.get(id))).toEqual([[part], 'FR1']);
  await sales.ship(id, lines);
  await sales.anonymise(id);
  expect(recorded(await sales.get(id))).toEqual([[part], undefined]);
});
