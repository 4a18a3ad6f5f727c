import { standIn } from '@mortise/module-testkit';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { CheckoutFields } from '../index.js';
import { snapshotOf } from '../sale-events.js';
import { line, openShop } from '../shop.fixture.js';

const reference = { name: 'reference', label: 'Your reference', maxLength: 10 };
const billingAddress = { ...buyer.shippingAddress, name: 'Accounts Payable' };

describe.each(databases)('what is typed at checkout on $name', ({ newUrl }) => {
  const open = async (...declared) =>
    openShop(
      await newUrl(),
      { a: 9 },
      {},
      undefined,
      declared.map((field) => standIn(CheckoutFields, [field])),
    );

  it('stays with the sale and its events until the shopper is erased', async () => {
    const { sell, sales } = await open(reference);
    const { id } = await sell([line('a', 1)], { billingAddress, fields: { reference: ' PO-7 ' } });
    const kept = { billingAddress, fields: { reference: 'PO-7' } };
    const sale = await sales.cancel(id);
    expect(sale).toMatchObject({ ...kept, fieldLabels: { reference: 'Your reference' } });
    expect(snapshotOf(sale)).toMatchObject(kept);
    for (const erased of [await sales.anonymise(id), await sales.get(id)])
      expect(JSON.stringify(erased)).not.toMatch(/PO-7|Accounts/);
  });

  it.each([
    [{ fields: { reference: 'x', other: 'x' } }, 'other'],
    [{}, 'reference'],
    [{ billingAddress: { ...billingAddress, city: '' } }, 'billingAddress.city'],
  ])('is refused as %j, naming the field', async (more, name) => {
    const { sell } = await open({ ...reference, required: true });
    const error = await sell([line('a', 1)], more).catch((thrown) => thrown);
    expect(Object.keys(error.details.fields)).toEqual([name]);
  });

  it('has the language, unless that is no language tag', async () => {
    const { sell, sales } = await open();
    const kept = async (locale) =>
      (await sales.get((await sell([line('a', 1)], { locale })).id)).locale;
    expect([await kept('de-ch'), await kept('<b>'), await kept(undefined)]).toEqual([
      'de-CH',
      undefined,
      undefined,
    ]);
  });

  it('cannot go to two modules under one name', async () => {
    await expect(open(reference, reference)).rejects.toThrow('Another field has this name');
  });
});
