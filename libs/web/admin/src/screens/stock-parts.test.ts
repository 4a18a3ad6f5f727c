import { BillOfMaterials } from '@mortise/inventory';
import { standIn } from '@mortise/module-testkit';
import { describe, expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

/** A set of three mugs. `before` is its stock page from when it had no parts. */
async function open() {
  const bill = new Map();
  const partsOf = async (ids) => new Map([...bill].filter(([id]) => ids.includes(id)));
  const shop = await openAdmin({ standIns: [standIn(BillOfMaterials, { partsOf })] });
  const set = await shop.product('set', 2500);
  const before = await shop.boss.open(`/admin/stock/${set.id}`);
  bill.set(set.id, [shop.mug(3)]);
  return { ...shop, set, before };
}

describe('a variant whose availability follows its parts', () => {
  it('says so, and lists them in place of a count', async () => {
    const { boss } = await open();
    expect((await boss.open('/admin/stock?q=set')).rows).toEqual([
      ['set', '', 'follows its parts', '0', '0', '33'],
    ]);
    const page = await (
      await boss.open('/admin/products/set')
    ).follow('Its stock follows its parts');
    expect(page.rows[0]).toEqual(['mug', '3', '100']);
    expect(page.html).not.toMatch(/name="onHand"|>Save</);
    expect((await page.follow('mug')).fields.onHand).toBe('100');
  });

  it('is not counted by a form that was opened before', async () => {
    const { before, set } = await open();
    expect((await before.submit(set.id, { onHand: 5 })).alert).toContain('cannot be changed now');
    expect(await set.stock()).toMatchObject({ onHand: 100 });
  });

  it("shows in a part's holds with all that its sale takes of the part", async () => {
    const { boss, sell, card, set, mug } = await open();
    card.start = async () => ({ status: 'pending', reference: 'r1' });
    await sell([set(2), mug(1)]);
    expect((await boss.open(`/admin/stock/${mug.id}`)).rows).toContainEqual([
      'Sale 1001',
      'its payment ends',
      '7',
    ]);
  });
});
