import { describe, expect, it } from 'vitest';
import { openShop } from './shop.fixture.js';

const header = 'Handle,Title,Variant Price,Variant Inventory Qty,Variant Inventory Policy';

describe.each([
  ['deny', 'continue'],
  ['continue', 'deny'],
])('a variant with the policy %s, whose part has %s,', (own, ofPart) => {
  const fileWith = (policy) => `${header}\nkit,Kit,30,2,${policy}\npart,Part,10,8,${ofPart}`;

  async function open() {
    const shop = await openShop();
    await shop.importText(fileWith(own));
    const before = await shop.exported();
    const [kit, part] = (await shop.contents({ ids: true })).map(({ variants }) => variants[0].id);
    shop.bill.set(kit, [{ variantId: part, quantity: 2 }]);
    return { ...shop, before };
  }

  it('is exported with its own figures, and comes back unchanged', async () => {
    const { exported, importText, before, bill } = await open();
    expect(await exported()).toBe(before);
    expect(await importText(before, { listChanges: true })).toMatchObject({
      ...{ warnings: [], errors: [] },
      changes: { updated: 0, unchanged: 2 },
    });
    bill.clear();
    expect(await exported()).toBe(before);
  });

  it("can be given its part's policy as its own", async () => {
    const { importText, contents, bill } = await open();
    const { changes } = await importText(fileWith(ofPart), { listChanges: true });
    expect(changes.listed).toMatchObject([{ handle: 'kit', details: ['backorder'] }]);
    bill.clear();
    expect((await contents())[0].variants[0].backorder).toBe(ofPart === 'continue');
  });
});
