import { standIn } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { LineFields } from '../index.js';
import { snapshotOf } from '../sale-events.js';
import { line, openShop, usd } from '../shop.fixture.js';

const text = { name: 'text', label: 'Text', maxLength: 5, price: usd(200) };
const marked = (quantity, value) => ({ ...line('a', quantity), fields: { text: value } });

describe.each(databases)('fields on lines on $name', ({ newUrl }) => {
  async function open(stock) {
    const declared = new Map([['a', [text]]]);
    const second = new Map([['a', [{ ...text, price: usd(999) }]]]);
    const providers = [declared, second].map((all) =>
      standIn(LineFields, { fieldsOf: async () => all }),
    );
    const shop = await openShop(await newUrl(), stock, {}, undefined, providers);
    return { ...shop, declared, second };
  }

  it('are offered, priced for each unit, and frozen with their labels', async () => {
    const { offers, sell, sales, stockOf, declared } = await open({ a: 9, b: 1 });
    expect((await offers.get('a')).fields).toEqual([text]);
    expect(await offers.get('b')).not.toHaveProperty('fields');
    const { id } = await sell([marked(2, 'Ann'), marked(1, 'Bob'), line('a', 1)]);
    declared.clear();

    const sale = await sales.get(id);
    expect(sale.lines).toMatchObject([
      { total: usd(2400), fields: { text: 'Ann' }, fieldLabels: { text: 'Text' } },
      { total: usd(1200), fields: { text: 'Bob' } },
      { total: usd(1000) },
    ]);
    expect(snapshotOf(sale).lines[1]).toMatchObject({ id: sale.lines[1].id, ...marked(1, 'Bob') });
    expect(await stockOf('a')).toMatchObject({ committed: 4, available: 5 });
  });

  it('are refused if they are wrong or undeclared', async () => {
    const { shopping } = await open({ a: 9, b: 9 });
    for (const wrong of [marked(1, 'too long'), { ...marked(1, 'Ann'), variantId: 'b' }])
      await expect(shopping.openBasket([wrong])).rejects.toMatchObject({ code: 'invalid-field' });
  });

  it('do not let two lines each have the last unit', async () => {
    const { shopping } = await open({ a: 1 });
    const refused = { code: 'insufficient-stock', message: 'Only 1 of A available.' };
    const both = [marked(1, 'Ann'), marked(1, 'Bob')];
    await expect(shopping.openBasket(both)).rejects.toMatchObject(refused);
    const { id } = await shopping.openBasket([both[0]]);
    await expect(shopping.addUnits(id, both[1])).rejects.toMatchObject(refused);
  });

  it('stop a checkout if the product no longer takes them, until the line is removed', async () => {
    const { shopping, freeze, declared, second } = await open({ a: 9, b: 9 });
    const basket = await shopping.openBasket([marked(1, 'Ann'), line('b', 1)]);
    for (const all of [declared, second]) all.clear();
    const [{ id, problem }] = (await shopping.getBasket(basket.id)).withdrawn;
    expect(problem).toContain('no such field');
    await expect(freeze(basket)).rejects.toMatchObject({ code: 'variant-withdrawn' });
    await shopping.setQuantity(basket.id, line(id, 0));
    expect((await freeze(basket)).lines).toMatchObject([line('b', 1)]);
  });

  it('are erased, while the line keeps its id and its price', async () => {
    const { sell, sales } = await open({ a: 9 });
    const { id, lines } = await sell([marked(1, 'Ann')]);
    await sales.cancel(id);
    for (const sale of [await sales.anonymise(id), await sales.get(id)]) {
      expect(JSON.stringify(sale)).not.toContain('Ann');
      expect(sale.lines).toMatchObject([{ id: lines[0].id, total: usd(1200) }]);
    }
  });
});
