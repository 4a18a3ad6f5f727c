import { ApiKeys, Roles } from '@mortise/access';
import { RecurringJob } from '@mortise/modules';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { codeOf, ok, runningShop } from './running-shop.fixture.js';

const DAY = 24 * 60 * 60;

it('gives metrics to a key with the permission, by route and with no id in them', async () => {
  const shop = await runningShop(await databases[0].newUrl(), {
    wanted: { roles: Roles, keys: ApiKeys },
  });
  const sale = await ok(shop.pay(await shop.basket([(await shop.product('mug', 1000))()])));
  await ok(shop.api.get(`/api/sales/${sale.id}`));
  await shop.roles.save({ name: 'scraper', permissions: ['metrics.view'] });
  const scrape = (key) =>
    fetch(`${shop.address}/api/admin/metrics`, { headers: { authorization: `Bearer ${key}` } });

  expect((await scrape('wrong')).status).toBe(401);
  const answer = await scrape(await shop.keys.create('scraper'));
  const text = await answer.text();
  expect(answer.headers.get('content-type')).toContain('text/plain; version=0.0.4');
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'mortise_request_seconds_count{method="GET",route="/api/sales/:id",status="200"} 1',
      'mortise_sales_placed_total{method="card"} 1',
      'mortise_events{state="pending"} 1',
      expect.stringMatching(/^process_resident_memory_bytes \d+/),
    ]),
  );
  expect(text).not.toContain(sale.id);
  expect(shop.logger.entries).toContainEqual(
    expect.objectContaining({ requestId: answer.headers.get('x-request-id') }),
  );
});

describe.each(databases)('on $name', ({ newUrl }) => {
  it('prunes old baskets, and still ends a sale that has outlived its own', async () => {
    const shop = await runningShop(await newUrl(), { wanted: { jobs: RecurringJob } });
    const { api, card, clock } = shop;
    const run = (name) => shop.jobs.find((job) => job.name === name).run();
    const mug = await shop.product('mug', 1000);
    card.start = async ({ attemptId }) => ({ status: 'pending', reference: attemptId });
    const [old, sale] = [
      await shop.basket([mug()]),
      await ok(shop.pay(await shop.basket([mug(5)]))),
    ];
    clock.advance(2 * DAY);
    const young = await shop.basket([mug()]);
    clock.advance(29 * DAY);

    await run('prune baskets');
    expect(await codeOf(api.get(`/api/baskets/${old.id}`))).toBe('basket-not-found');
    expect((await ok(api.get(`/api/baskets/${young.id}`))).lines).toHaveLength(1);
    card.lookUp = async () => ({ status: 'failed', cause: 'declined' });
    await run('reconcile payments');
    expect((await ok(api.get(`/api/sales/${sale.id}`))).status).toBe('cancelled');
    expect([(await mug.stock()).available, await shop.discrepancies()]).toEqual([100, []]);
  });

  it("lists another server's change at once, with live stock", async () => {
    const url = await newUrl();
    const [one, other] = [await runningShop(url), await runningShop(url)];
    const listed = async () =>
      (await ok(one.api.get('/api/products'))).items.flatMap(({ variants }) => variants);
    const mug = await other.product('mug', 1000);
    expect(await listed()).toMatchObject([{ price: 1000, available: 100 }]);
    await other.basket([mug(3)]);
    expect(await listed()).toMatchObject([{ price: 1000, available: 97 }]);
    await other.product('mug', 900);
    expect(await listed()).toMatchObject([{ price: 900 }]);
  });
});
