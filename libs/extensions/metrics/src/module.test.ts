import { Checkout } from '@mortise/checkout';
import { Events, defineEvent } from '@mortise/events';
import { asStaff, serveModule, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import * as web from '@mortise/web-core';
import { expect, it } from 'vitest';
import { metricsModule } from './index.js';

const Placed = defineEvent('test.placed');

async function open() {
  const shop = await serveModule(metricsModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [
      // It answers with whatever it is given, so that each test says what checkout did.
      standIn(Checkout, { submit: async (answer) => answer }),
      provide(web.Routes, {
        create: () => ({ register: (scope) => void scope.get('/api/sales/:id', () => ({})) }),
      }),
    ],
    record: [Placed],
    wanted: { checkout: Checkout, publisher: Events },
  });
  const scrape = (permission = 'metrics.view') =>
    visitorAt(shop.address, asStaff(permission)).send('/api/admin/metrics');
  return { ...shop, scrape, lines: async () => (await (await scrape()).text()).split('\n') };
}

it("answers in Prometheus's format, again and again, to those with the permission", async () => {
  const { scrape, lines } = await open();
  expect((await scrape('sales.view')).status).toBe(403);
  expect((await scrape()).headers.get('content-type')).toContain('text/plain; version=0.0.4');
  expect(await lines()).toContainEqual(expect.stringMatching(/^process_resident_memory_bytes \d+/));
});

it('counts requests by route, with no id in them', async () => {
  const { api, lines } = await open();
  await api.get('/api/sales/secret-id');
  await api.get('/secret-path');
  const scraped = await lines();
  expect(scraped).toContain(
    'mortise_request_seconds_count{method="GET",route="/api/sales/:id",status="200"} 1',
  );
  expect(scraped).toContain('mortise_request_seconds_count{method="GET",route="",status="404"} 1');
  expect(scraped.join()).not.toContain('secret');
});

it('counts a sale once, by its payment method, however often it is submitted', async () => {
  const { checkout, lines } = await open();
  const placed = { isNew: true, payment: { method: 'card' } };
  expect(await checkout.submit(placed)).toBe(placed);
  await checkout.submit({ ...placed, isNew: false });
  await checkout.submit({ ...placed, isNew: false });
  expect(await lines()).toContain('mortise_sales_placed_total{method="card"} 1');
});

it('counts a sale that part payments cover under the first of them', async () => {
  const { checkout, lines } = await open();
  await checkout.submit({ isNew: true, payment: null, partPayments: [{ method: 'voucher' }] });
  expect(await lines()).toContain('mortise_sales_placed_total{method="voucher"} 1');
});

it('shows how many events wait to be delivered', async () => {
  const { database, publisher, deliver, lines } = await open();
  await database.transaction(() => publisher.publish(Placed, {}));
  expect(await lines()).toContain('mortise_events{state="pending"} 1');
  await deliver();
  expect(await lines()).toContain('mortise_events{state="pending"} 0');
});
