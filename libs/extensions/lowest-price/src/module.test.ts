import { Catalog, catalogModule } from '@mortise/catalog';
import { standIn, startModule } from '@mortise/module-testkit';
import { AmountHolder, currencyChange, money } from '@mortise/money';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { databases } from '@mortise/testing';
import { SlotContent, slots, translatorFor } from '@mortise/web-kit';
import { describe, expect, it, vi } from 'vitest';
import { lowestPriceModule } from './index.js';

const DAY = 24 * 60 * 60;
const usd = (amount) => money(amount, 'USD');
const view = { t: translatorFor('en', []), money: ({ amount }) => amount, day: (day) => day };

async function open(url, show, standIns) {
  const shop = await startModule(lowestPriceModule, {
    url,
    standIns,
    beside: [catalogModule],
    settings: { lowestPrice: { show } },
    wanted: { catalog: Catalog, contents: SlotContent, holders: AmountHolder },
  });
  const { render } = shop.contents.find(({ slot }) => slot === slots.listPriceNote.name);
  return {
    ...shop,
    render,
    price: (handle, price, was) =>
      shop.catalog.save([
        {
          handle,
          name: handle,
          variants: [
            { optionValues: [], price: usd(price), compareAtPrice: was ? usd(was) : null },
          ],
        },
      ]),
    async notes(...handles) {
      const offers = await shop.catalog.findProducts(handles);
      const notes = await Promise.all(
        offers.map((offer) => render({ offer, variantId: offer.variants[0].id }, view)),
      );
      return notes.map((note) => note?.props.children);
    },
  };
}

describe.each(databases)('on $name', ({ newUrl }) => {
  it('records prices that were there before it was switched on, and reads a list at once', async () => {
    const url = await newUrl();
    const off = await open(url, false);
    for (const handle of ['cup', 'mug']) await off.price(handle, 1000);
    const { runJob, clock, price, notes, database } = await open(url, true);
    await runJob('begin price histories');
    clock.advance(10 * DAY);
    await price('cup', 900, 1000);
    clock.advance(30 * DAY);
    await price('mug', 700, 1200);

    const conditions = vi.spyOn(database, 'isOneOf');
    const reads = () => conditions.mock.calls.filter(([column]) => column === 'variant_id').length;
    expect([await off.notes('cup', 'mug'), reads()]).toEqual([[undefined, undefined], 0]);
    expect((await notes('cup', 'mug')).sort()).toEqual([
      expect.stringMatching(/^Lowest price from [\d-]+ until this reduction: 1000$/),
      'Lowest price in the 30 days before this reduction: 1000',
    ]);
    expect(reads()).toBe(1);
  });

  it('begins each history anew when the currency changes', async () => {
    const { price, notes, clock, database, holders } = await open(await newUrl(), true);
    await price('mug', 1000);
    clock.advance(40 * DAY);
    await price('mug', 700, 1000);
    expect(await notes('mug')).toEqual([expect.stringContaining('1000')]);
    await database.transaction(async () => {
      for (const holder of holders) await holder.restate(currencyChange('USD', 'JPY'));
    });
    const histories = database.tables().selectFrom('lowest_price_histories').select('terms');
    expect(JSON.parse((await histories.executeTakeFirst()).terms)).toMatchObject([
      { price: money(7, 'JPY'), compareAtPrice: money(10, 'JPY') },
    ]);
    expect(await notes('mug')).toEqual([undefined]);
  });

  it('trusts no history that has missed a change', async () => {
    const url = await newUrl();
    const [on, off] = [await open(url, true), await open(url, false)];
    await on.price('mug', 1000);
    await off.price('mug', 500);
    on.clock.advance(40 * DAY);
    await on.price('mug', 700, 1000);
    expect(await on.notes('mug')).toEqual([undefined]);
  });
});

it('keeps a history for each market, and none for one that has missed a change', async () => {
  const url = await databases[0].newUrl();
  const [japan, trade] = [
    { id: 'jp', currency: 'JPY' },
    { id: 'trade', currency: 'USD' },
  ];
  let yen;
  const prices = () => ({
    price: money(yen, 'JPY'),
    compareAtPrice: money(2000, 'JPY'),
    specialPrices: [],
  });
  const { price, clock, catalog, render } = await open(url, true, [
    standIn(MarketDirectory, { list: async () => [{ id: 'default', currency: 'USD' }, japan] }),
    standIn(MarketPrices, {
      pricesIn: async (_, [{ id }]) => new Map(yen ? [[id, prices()]] : []),
    }),
  ]);
  for (yen of [undefined, 1600, undefined, 1800]) {
    await price('mug', 1000);
    clock.advance(12 * DAY);
  }
  yen = 1200;
  await price('mug', 700, 1000);
  const [variant] = (await catalog.findProduct('mug')).variants;
  const noteIn = async (market, shown) =>
    (
      await render(
        { offer: { variants: [{ ...variant, ...shown }] }, variantId: variant.id, market },
        view,
      )
    )?.props.children;
  expect([await noteIn(undefined), await noteIn(japan, prices()), await noteIn(trade)]).toEqual([
    'Lowest price in the 30 days before this reduction: 1000',
    'Lowest price in the 30 days before this reduction: 1600',
    undefined,
  ]);

  await (await open(url, true)).price('mug', 600, 1000);
  expect(await noteIn(japan, prices())).toBeUndefined();
});
