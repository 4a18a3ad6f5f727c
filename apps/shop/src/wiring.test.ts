import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Wiring } from '@mortise/admin';
import { ok, visitorAt } from '@mortise/module-testkit';
import { compose, defaultFor } from '@mortise/modules';
import { RunningSettings } from '@mortise/setup';
import { databases } from '@mortise/testing';
import { Translations } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { createShop } from './index.js';
import { runningShop } from './running-shop.fixture.js';
import { staffOf, staffing } from './staff.fixture.js';
import { defaults, demoModules, modules } from './wiring.js';

const [{ newUrl }] = databases;

it('has no module that reaches a service without importing it', () => {
  const options = {
    defaults: [...defaults, ...[Wiring, RunningSettings].map((one) => defaultFor(one, {}, 'none'))],
    declaredOnce: true,
  };
  expect(() => compose([...modules, ...demoModules], options)).not.toThrow();
});

it('draws the running modules, with defaults in force and no secret', async () => {
  const settings = { stripe: { secretKey: 'sk_test_hush', webhookSecret: 'whsec_hush' } };
  const shop = await runningShop(await newUrl(), {
    settings,
    without: ['tax'],
    wanted: staffing,
  });
  const boss = await staffOf(shop);
  const { html, text } = await boss.open('/admin/modules');
  expect(text).toMatch(/TaxCalculator\s*default in force no tax/);
  expect([
    text.includes('stripe.secretKey'),
    html.includes('hush'),
    html.includes('module=news'),
    html.includes('module=tax'),
  ]).toEqual([true, false, true, false]);
  expect((await boss.open('/admin/modules?module=checkout')).html).toContain(
    'module=payment-invoice',
  );
});

it('has German for every message in the source, with the same placeholders, and no Japanese for one that is gone', async () => {
  // A module offers its translations only once it is configured.
  const settings = { stripe: { secretKey: 'sk_test_unused', webhookSecret: 'whsec_unused' } };
  const { services } = await (await createShop({ settings })).start({ all: Translations });
  const german = Object.assign(
    {},
    ...services.all.filter(({ language }) => language === 'de').map(({ messages }) => messages),
  );
  const libs = join(import.meta.dirname, '../../../libs');
  const paths = readdirSync(libs, { recursive: true });
  const sources = paths.filter((path) =>
    /^(web|extensions|payments)\/[^/]+\/src\/(?!.*\.(test|fixture)\.).*\.tsx?$/.test(path),
  );
  const used = sources.flatMap((path) =>
    [...readFileSync(join(libs, path), 'utf8').matchAll(/\bt\(\s*(['"])(.+?)\1/g)].map(
      (match) => match[2],
    ),
  );
  const placeholders = (text) =>
    text
      ?.match(/\{\w+\}/g)
      ?.sort()
      .join() ??
    (text && '');
  expect(used.length).toBeGreaterThan(150);
  expect(used.filter((text) => placeholders(german[text]) !== placeholders(text))).toEqual([]);

  const wording = paths
    .filter(
      (path) =>
        /\/src\/.*\.tsx?$/.test(path) && !/node_modules|\.test\.|german|japanese/.test(path),
    )
    .map((path) => readFileSync(join(libs, path), 'utf8'))
    .join();
  // A refusal may be known by its code, by a pattern or by two sentences, which the source has in no one literal.
  const isRefusal = (text) =>
    /^error:|\{(quoted|count|currency)\}|is kept: /.test(text) && text in german;
  const { messages: japanese } = services.all.find(({ language }) => language === 'ja');
  expect(
    Object.keys(japanese).filter((text) => !wording.includes(text) && !isRefusal(text)),
  ).toEqual([]);
});

it("describes the extensions' routes too, with every schema that they name", async () => {
  const { api } = await runningShop(await newUrl());
  const document = await ok(api.get('/api/openapi.json'));
  expect(document.paths['/api/admin/coupons'].post.security).toEqual([{ apiKey: [] }]);
  for (const [, name] of JSON.stringify(document).matchAll(/"#\/components\/schemas\/(\w+)"/g))
    expect(document.components.schemas).toHaveProperty(name);
});

it('has the theme nightfall', async () => {
  const settings = { storefront: { theme: 'nightfall' } };
  const shopper = visitorAt((await runningShop(await newUrl(), { settings })).address);
  expect((await shopper.open('/')).html).not.toContain('class="hero"');
  expect(await (await shopper.send('/shop.css')).text()).toContain('color-scheme: dark');
});

it('counts its requests, sales and waiting events in the metrics', async () => {
  const { api, product, basket, pay, address, key } = await runningShop(await newUrl());
  const sale = await ok(pay(await basket([(await product('mug', 1000))()])));
  await ok(api.get(`/api/sales/${sale.id}`));
  const answer = await visitorAt(address, { authorization: `Bearer ${key}` }).send(
    '/api/admin/metrics',
  );
  expect((await answer.text()).split('\n')).toEqual(
    expect.arrayContaining([
      'mortise_request_seconds_count{method="GET",route="/api/sales/:id",status="200"} 1',
      'mortise_sales_placed_total{method="card"} 1',
      'mortise_events{state="pending"} 1',
    ]),
  );
});
