import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

const LIST = '/admin/products';
const apply = (preview) => preview.submit(preview.path);

async function open(options) {
  const shop = await openAdmin(options);
  await shop.product('jug', 250, {}, { categories: ['Jugs'] });
  const prices = async (...handles) =>
    (await Promise.all(handles.map((handle) => shop.catalog.findProduct(handle)))).map(
      ({ variants }) => variants[0].price.amount,
    );
  return { ...shop, prices };
}

it.each(databases)(
  'previews, then applies and logs once however often it is sent, on $name',
  async ({ newUrl }) => {
    const { boss, prices } = await open({ url: await newUrl() });
    const preview = await boss.submit(LIST, { ticked: 'mug', change: 'lower', by: '12,5 %' });
    expect([preview.rows, await prices('mug')]).toEqual([[['mug', '$10.00', '$8.75']], [1000]]);
    await Promise.all([apply(preview), apply(preview)]);
    expect((await apply(preview)).text).toContain('Done. Products changed: 1 of 1.');
    expect(await prices('mug', 'jug')).toEqual([875, 250]);
    expect((await boss.open('/admin/log')).rows.map((row) => row[2])).toEqual([
      'Lower prices by 12.5%. Products: 1 (mug).',
    ]);
  },
);

it('changes all that match the filter, but for those that it does not fit', async () => {
  const { boss, prices, catalog, product } = await open();
  const all = (changes, query = '') => boss.submit(LIST + query, { scope: 'all', ...changes });
  const lowered = await all({ change: 'lower', by: '2,50' });
  expect(lowered.text).toContain('would fall to zero or below: 1.');
  await apply(lowered);
  await apply(await all({ change: 'set', by: '$3' }, '?category=jugs'));
  await apply(await all({ change: 'raise', by: '1' }, '?q=mug'));
  expect(await prices('mug', 'jug')).toEqual([850, 300]);

  await product('pot', 100, {}, { archived: true });
  await apply(await all({ change: 'hide' }, '?q=jug'));
  expect((await catalog.findProduct('jug')).published).toBe(false);
  const published = await all({ change: 'publish' });
  expect(published.text).toContain('change: 1. Already so: 1. Left out, as they are archived: 1.');
  await apply(published);
  expect((await catalog.findProduct('jug')).published).toBe(true);
});

it('finishes a long edit in the background, and never runs one that was not confirmed', async () => {
  const { boss, catalog, runJob, prices, clock } = await open();
  const variants = [{ optionValues: [], price: money(100, 'USD') }];
  await catalog.save(
    Array.from({ length: 510 }, (_, n) => ({ handle: `p${n}`, name: 'P', variants })),
  );
  const unconfirmed = await boss.submit(LIST, { ticked: 'mug', change: 'set', by: 1 });
  const begun = await apply(await boss.submit(LIST, { scope: 'all', change: 'raise', by: '10%' }));
  expect(begun.text).toContain('Products changed: 500 of 512.');
  await Promise.all([runJob('finish bulk edits'), runJob('finish bulk edits')]);
  expect((await begun.follow('Look again')).text).toContain('Done. Products changed: 512 of 512.');
  expect(await prices('mug', 'p0', 'p99')).toEqual([1100, 110, 110]);
  clock.advance(24 * 60 * 60);
  await runJob('finish bulk edits');
  expect((await apply(unconfirmed)).status).toBe(404);
});

it("refuses bad input with the ticks kept, and is closed to lookers and to another's preview", async () => {
  const { boss, staff, prices } = await open();
  for (const [changes, alert] of [
    [{ change: 'raise', by: '101%' }, 'Enter a percentage'],
    [{ change: 'set', by: '' }, 'Enter an amount'],
    [{ change: 'publish', by: '5' }, 'Choose what to do with the amount'],
  ]) {
    const refused = await boss.submit(LIST, { ticked: 'mug', ...changes });
    expect(refused.alert).toContain(alert);
    expect(refused.html).toContain('value="mug" checked');
  }
  expect((await boss.submit(LIST)).alert).toContain('Tick some products');

  const { path } = await boss.submit(LIST, { ticked: 'mug', change: 'set', by: 1 });
  const looker = staff('looker', ['products.view']);
  expect((await looker.open(LIST)).html).not.toContain('ticked');
  for (const to of [LIST, path])
    expect((await looker.send(to, { method: 'POST' })).status).toBe(403);
  expect([(await staff('other').open(path)).status, await prices('mug')]).toEqual([404, [1000]]);
});
