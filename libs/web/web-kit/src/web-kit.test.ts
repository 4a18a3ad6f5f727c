import { connect, databaseModule } from '@mortise/database/connect';
import { Clock, Logger, compose, defaultFor } from '@mortise/modules';
import { moneyModule } from '@mortise/money';
import { databases, manualClock, recordingLogger } from '@mortise/testing';
import { createHash } from 'node:crypto';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  PageServer,
  RateLimits,
  Translations,
  WebServer,
  WebSettings,
  clientOf,
  slots,
  translatorFor,
  webKitModule,
} from './index.js';
import { webKitSchema } from './migrations.js';

it('has the slots of both parts', () => {
  expect(
    Object.values(slots)
      .map(({ name }) => name)
      .sort(),
  ).toEqual([
    'account',
    'admin.customer',
    'admin.dashboard',
    'admin.dashboard.top',
    'admin.product',
    'admin.sale',
    'admin.sale.top',
    'admin.stock',
    'basket',
    'before-order',
    'checkout',
    'footer',
    'footer-links',
    'home',
    'list-price-note',
    'price-note',
    'product',
    'sale',
  ]);
});

describe.each(databases)('on $name', ({ newUrl }) => {
  const clock = manualClock();

  async function start(url) {
    const composition = compose([moneyModule, databaseModule, webKitModule], {
      defaults: [
        defaultFor(Clock, clock, 'manual'),
        defaultFor(Logger, recordingLogger(), 'recording'),
      ],
      settings: { overrides: { database: { url }, web: { maxTries: 2 } } },
    });
    const { services, stop } = await composition.start({
      server: WebServer,
      pages: PageServer,
      limits: RateLimits,
      translations: Translations,
    });
    onTestFinished(stop);
    return { ...services, report: composition.report };
  }

  it('provides what both parts do, as one module named web-kit', async () => {
    const { server, translations, report } = await start(await newUrl());
    expect(server.routes.map(({ url }) => url)).toContain('/health');
    expect(['Next page', 'Total'].map((text) => translatorFor('de', translations)(text))).toEqual([
      'Nächste Seite',
      'Summe',
    ]);
    expect(report.services.find(({ name }) => name === 'PageServer').providers).toEqual([
      'web-kit',
    ]);
  });

  it('still refuses a client that had used up its tries before the table moved', async () => {
    const [url, request] = [await newUrl(), { ip: '192.0.2.1' }];
    const before = await connect(url, [
      { ...webKitSchema, migrations: [webKitSchema.migrations[0]] },
    ]);
    const id = createHash('sha256')
      .update(`sign in\n${clientOf(request, WebSettings.defaults)}`)
      .digest('base64url');
    await before
      .tables()
      .insertInto('web_kit_tries')
      .values({ id, count: 2, until: clock.now().getTime() + 60_000 })
      .execute();
    await before.close();

    const { limits } = await start(url);
    await expect(limits.count(request, 'sign in')).rejects.toMatchObject({
      code: 'too-many-tries',
      details: { retryAfter: 60 },
    });
  });
});
