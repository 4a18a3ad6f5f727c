import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { afterSale, mugs } from './shop.fixture.js';

const of = (lineId, quantity) => [{ variantId: 'mug', quantity, lineId }];

describe.each(databases)('two lines of a variant at different prices on $name', ({ newUrl }) => {
  async function sold() {
    const lines = [{ ...mugs(2)[0], fields: { text: 'Ann' } }, ...mugs(2)];
    const shop = await afterSale(await newUrl(), 'card', lines);
    return { ...shop, ann: (await shop.sales.get(shop.saleId)).lines[0].id };
  }

  it('records the lines that a shipment took, and pays the rest back at its own price', async () => {
    const { ship, fulfilment, saleId, ann, outcome } = await sold();
    expect((await ship({ lines: mugs(3) })).lines).toEqual([...of(ann, 2), ...of('mug', 1)]);
    await fulfilment.cancelRest(saleId);
    expect(await outcome()).toEqual([[1000], 97]);
  });

  it('pays for the line that came back, once', async () => {
    const { ship, takeBack, ann, outcome } = await sold();
    await ship();
    await takeBack(1, { lines: of('mug', 1), refund: false });
    const first = await takeBack(2, { key: 'box' });
    expect(first.lines).toEqual(of(ann, 2));
    expect(await takeBack(2, { key: 'box' })).toEqual(first);
    await expect(takeBack(2, { key: 'box', lines: of('mug', 2) })).rejects.toThrow(
      'another refund',
    );
    expect(await outcome()).toEqual([[2400], 99]);
  });

  it('passes over a line that is paid back already, if the return is to be paid', async () => {
    const { ship, takeBack, checkout, saleId, ann, outcome } = await sold();
    await ship();
    await checkout.refund({ saleId, lines: [{ variantId: ann, quantity: 2 }] });
    expect((await takeBack(1)).lines).toEqual(of('mug', 1));
    expect((await takeBack(1, { refund: false })).lines).toEqual(of(ann, 1));
    expect(await outcome()).toEqual([[2400, 1000], 98]);
  });
});
