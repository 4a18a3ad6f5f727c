import { ok, visitorAt } from '@mortise/module-testkit';
import { buyer, databases, receiveHttp } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';

it.each(databases)(
  'traces a checkout across the libraries on $name, with nothing about the shopper',
  async ({ newUrl }) => {
    const collector = await receiveHttp(() => 200);
    const shop = await runningShop(await newUrl(), {
      settings: { tracing: { endpoint: collector.url } },
    });
    const line = (await shop.product('teapot', 1000))();
    const basket = await shop.basket([line]);
    expect(
      (await shop.api.put(`/api/baskets/${basket.id}/coupon`, { code: 'HUSH' })).status,
    ).not.toBe(200);
    const sale = await ok(shop.pay(basket));
    await ok(shop.api.get(`/api/sales/${sale.id}`));
    expect((await visitorAt(shop.address).open('/search?q=teapot')).text).toContain('teapot');
    await shop.stop();

    const bytes = collector.requests.map(({ body }) => body).join();
    const { name, line1, city } = buyer.shippingAddress;
    const typed = [buyer.email, name, line1, city, 'HUSH', 'teapot'];
    const known = [basket.id, sale.id, line.variantId, shop.key, '127.0.0.1'];
    expect([...typed, ...known].filter((text) => bytes.includes(text))).toEqual([]);

    const spans = collector.requests.flatMap(
      ({ body }) => JSON.parse(body).resourceSpans[0].scopeSpans[0].spans,
    );
    const root = spans.find((span) => /^POST \/api\/baskets\/:\w+\/checkout$/.test(span.name));
    const trace = spans.filter(({ traceId }) => traceId === root.traceId);
    const said = (key) =>
      trace.flatMap(({ attributes }) =>
        attributes.filter((one) => one.key === key).map(({ value }) => value.stringValue),
      );
    expect(said('mortise.module')).toEqual(
      expect.arrayContaining(['checkout', 'sale', 'inventory', 'basket']),
    );
    for (const owner of ['sale', 'inventory', 'basket'])
      expect(said('db.query.text').join()).toContain(`"${owner}_`);
    const orphans = trace.filter(
      (span) => !trace.some(({ spanId }) => spanId === span.parentSpanId),
    );
    expect(orphans).toEqual([root]);
  },
);
