import { standIn } from '@mortise/module-testkit';
import { ShippingMethod, TaxCalculator } from '@mortise/pricing';
import { buyer, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { line, openShop, usd } from '../shop.fixture.js';

const home = { ...buyer.shippingAddress, country: 'DE', region: undefined, postalCode: '10115' };

/** A sale by courier to Germany. Tax and the courier's price go by postal code, or else by country. */
async function sold(url, more) {
  const [tax, courier] = [
    { DE: 190, CY: 190, AT: 200, 27498: 0 },
    { DE: 500, CY: 500, AT: 500, 25980: 900 },
  ];
  const at = (rates, { destination }) =>
    rates[destination?.postalCode] ?? rates[destination?.country];
  const optionsFor = async (request) =>
    at(courier, request)
      ? [{ id: 'courier', label: 'Courier', price: usd(at(courier, request)) }]
      : [];
  const taxFor = async (request) => ({
    included: false,
    lines: [usd(at(tax, request) ?? 0)],
    shipping: usd(0),
  });
  const shop = await openShop(url, { a: 9 }, {}, undefined, [
    standIn(TaxCalculator, { taxFor }),
    standIn(ShippingMethod, { optionsFor }),
  ]);
  const sale = await shop.sell([line('a', 1)], {
    shippingAddress: home,
    shippingMethod: 'courier',
    locale: 'de',
    ...more,
  });
  const correct = (change, billingToo) =>
    shop.sales.correctAddress(sale.id, { shippingAddress: { ...home, ...change }, billingToo });
  return { ...shop, sale, tax, courier, correct };
}

it('corrects an address, bills the old one, and forgets both at erasure', async () => {
  const { sales, sale, correct, published, clock } = await sold();
  await correct({});
  await correct({ name: 'Bea Neu', country: 'CY' });
  expect(await sales.get(sale.id)).toMatchObject({
    shippingAddress: { name: 'Bea Neu', country: 'CY' },
    billingAddress: sale.shippingAddress,
    formerAddresses: [{ address: sale.shippingAddress, until: clock.now() }],
    locale: 'de',
    totals: sale.totals,
  });
  expect(published.filter((name) => name === 'sale.address-corrected')).toHaveLength(1);
  expect((await sales.list({ text: 'bea', limit: 9 })).items).toHaveLength(1);
  await sales.ship(sale.id, [line('a', 1)]);
  expect(JSON.stringify(await sales.anonymise(sale.id))).not.toContain(home.line1);
});

it('bills the new address if asked, unless the sale has a billing address', async () => {
  expect((await (await sold()).correct({ line1: 'Ring 2' }, true)).billingAddress).toBeUndefined();
  const { correct } = await sold(undefined, { billingAddress: { ...home, name: 'Firm' } });
  expect((await correct({ line1: 'Ring 2' }, true)).billingAddress.name).toBe('Firm');
});

it('says what would change', async () => {
  const { correct, variants } = await sold();
  await expect(correct({ country: 'AT' })).rejects.toThrow('tax would be $2.00 instead of $1.90');
  await expect(correct({ postalCode: '27498' })).rejects.toThrow('tax would be $0.00');
  await expect(correct({ postalCode: '25980' })).rejects.toThrow(
    'delivery would be $9.00 instead of $5.00',
  );
  await expect(correct({ country: 'FR' })).rejects.toThrow('does not go to that address');
  await expect(correct({ city: '' })).rejects.toMatchObject({ code: 'invalid-address' });
  variants.clear();
  await expect(correct({ postalCode: '10117' })).rejects.toThrow('has been removed');
  expect((await correct({ line1: 'Ring 2' })).shippingAddress.line1).toBe('Ring 2');
});

it('allows a move within the region after rates were edited, and none beyond it', async () => {
  const { correct, tax, courier } = await sold();
  [tax.DE, courier.DE] = [200, 600];
  await expect(correct({ country: 'AT' })).rejects.toMatchObject({ code: 'address-changes-terms' });
  expect((await correct({ postalCode: '80331' })).totals.total.amount).toBe(1690);
});

it.each(databases)('never changes an address after a shipment, on $name', async ({ newUrl }) => {
  const { sales, sale, correct } = await sold(await newUrl());
  const [shipped] = await Promise.all([
    sales.ship(sale.id, [line('a', 1)]),
    correct({ line1: 'Ring 2' }).catch(() => null),
  ]);
  await expect(correct({ line1: 'Ring 3' })).rejects.toMatchObject({ code: 'address-final' });
  expect(await sales.get(sale.id)).toMatchObject({
    shippingAddress: shipped.shippingAddress,
    deliveryStatus: 'shipped',
  });
});
