import { provideListener } from '@mortise/events';
import { standIn } from '@mortise/module-testkit';
import { defineModule, defineSettings, setting } from '@mortise/modules';
import { SaleCompleted } from '@mortise/sale';
import { describe, expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';
import { Wiring } from '../index.js';

describe('failed events', () => {
  async function withTwoFailures() {
    const heard = [];
    const print = async ({ payload }) => {
      if (heard.push(payload.sale.number) <= 2)
        throw new Error('Out of paper for <a@example.com>.');
    };
    const shop = await openAdmin({
      standIns: provideListener({
        name: 'printer',
        events: [SaleCompleted],
        uses: {},
        create: () => print,
      }),
      settings: { events: { maxAttempts: 1 } },
    });
    for (const quantity of [1, 2]) await shop.sell([shop.mug(quantity)]).then(shop.deliver);
    return { ...shop, heard };
  }

  it('are listed, and discarded or replayed one by one', async () => {
    const { boss, heard, deliver } = await withTwoFailures();
    const page = await boss.open('/admin/events?sort=When');
    expect(page.rows.map((row) => row.slice(1, 4))).toEqual(
      Array(2).fill(['sale.completed', 'printer ', 'Out of paper for <a@example.com>.']),
    );
    const discarded = await page.submit('/events', { discard: 'yes' });
    expect(discarded.text).toContain('Discarded 1 failed event.');
    expect((await discarded.submit('/events')).rows).toEqual([]);
    await deliver();
    expect(heard).toEqual(['1001', '1002', '1001']);
  });

  it('are announced on the dashboard, and show no address to staff who may not see sales', async () => {
    const { boss, staff, outbox } = await withTwoFailures();
    const page = await (
      await staff('looker', ['system.view']).open('/admin')
    ).follow('2 failed events');
    expect(page.rows[0][3]).toBe('Out of paper for <…>.');
    expect((await staff('seller', ['sales.view']).open('/admin')).text).not.toContain(
      'failed event',
    );
    await outbox.discard('all');
    expect((await boss.open('/admin')).text).not.toContain('failed event');
  });

  it('are replayed all at once, by staff who may', async () => {
    const { boss, staff, heard, deliver } = await withTwoFailures();
    expect((await staff('looker', ['system.view']).open('/admin/events')).text).not.toContain(
      'Replay',
    );
    expect((await boss.submit('/admin/events', { id: 'all' })).text).toContain(
      'Replayed 2 failed events.',
    );
    await deliver();
    expect(heard).toHaveLength(4);
  });
});

describe('the modules', () => {
  const group = defineSettings('printer', {
    host: setting.text({ default: '', activates: true, description: 'Where it is.' }),
  });
  const safe = defineSettings('safe', {
    code: setting.text({ default: '', secret: true, description: 'What opens it.' }),
  });
  async function open() {
    const shop = await openAdmin({
      optional: [
        defineModule({ name: 'printer', settings: [group] }),
        defineModule({ name: 'safe', settings: [safe] }),
      ],
      settings: { safe: { code: 'hush' } },
      standIns: [standIn(Wiring, { report: () => shop.report })],
    });
    return shop.boss.open('/admin/modules');
  }
  const drawnIn = ({ html }) => [...html.matchAll(/<text .*?>(.*?)</g)].map(([, name]) => name);

  it('are drawn, with the defaults in force first and no secret', async () => {
    const page = await open();
    expect(drawnIn(page)).toEqual(expect.arrayContaining(['admin', 'checkout', 'inventory']));
    expect(page.html).toMatch(/class="edge callback" d="M[\d. ]+(C[\d. ]+)+"/);
    expect(page.rows[0][1]).toContain('default in force');
    expect(page.text).toMatch(/TaxCalculator\s*default in force tax in Germany/);
    expect(page.text).toMatch(/StaffSignIn\s*access\s*wrapped by passes/);
    expect([page.text.includes('safe.code'), page.html.includes('hush')]).toEqual([true, false]);
  });

  it('each have a page with their own neighbours and settings', async () => {
    const page = await open();
    const basket = await page.follow('basket');
    expect([drawnIn(basket).includes('sale'), drawnIn(basket).includes('access')]).toEqual([
      true,
      false,
    ]);
    expect([basket.text.includes('basket.hold'), basket.text.includes('safe.code')]).toEqual([
      true,
      false,
    ]);
    expect((await page.follow('printer (not set up)')).text).toContain(
      'until you set printer.host.',
    );
  });
});
