import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ApiKeys } from '@mortise/access';
import { codeOf, ok } from '@mortise/module-testkit';
import { Logger, RecurringJob, defineModule, ifProvided, provide, scoped } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { RunningSettings, StoredSettings } from '@mortise/setup';
import { TaxSettings } from '@mortise/tax';
import { apiAt, closeAfter, databases, recordingLogger, scratchFolder } from '@mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { showConfig, unsetConfig } from './commands/config.js';
import { createShop } from './index.js';

async function serving(url, settings) {
  const logger = recordingLogger();
  let inForce;
  const follower = provide(RecurringJob, {
    uses: { money: scoped(MoneySettings), tax: scoped(TaxSettings) },
    create: (needs) => {
      inForce = needs;
      return { name: 'nothing', everySeconds: 3600, run: async () => undefined };
    },
  });
  const rig = defineModule({
    name: 'rig',
    provides: [provide(Logger, { priority: 1, create: () => logger }), follower],
  });
  const shop = await createShop({
    modules: [rig],
    settings: {
      database: { url },
      mail: { folder: scratchFolder() },
      web: { port: 0 },
      ...settings,
    },
  });
  const open = closeAfter(await shop.serve());
  const { services, stop } = await shop.start({
    stored: ifProvided(StoredSettings),
    running: RunningSettings,
    keys: ApiKeys,
  });
  onTestFinished(stop);
  const home = async () => {
    const response = await fetch(open.url);
    expect(response.status).toBe(200);
    return response.text();
  };
  const admin = apiAt(open.url, { authorization: `Bearer ${await services.keys.create('admin')}` });
  const put = (values) => admin.put('/api/admin/settings', { values });
  const termsIn = (market) => [
    inForce.money.in(market).currency,
    inForce.tax.in(market).pricesIncludeTax,
  ];
  return { ...services, termsIn, home, logger, admin, put };
}

/** Points commands at a database, and returns what reads their output. */
function commandsOn(url) {
  vi.stubEnv('MORTISE_DATABASE_URL', url);
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  onTestFinished(() => void [vi.unstubAllEnvs(), log.mockRestore()]);
  return () => log.mock.calls.join('\n');
}

it('shows the settings without making a database', async () => {
  const path = join(scratchFolder(), 'shop.db');
  const printed = commandsOn(path);
  await showConfig({});
  await expect(showConfig({ market: 'jp' })).rejects.toMatchObject({ code: 'unknown-market' });
  expect([printed().includes('money.currency'), existsSync(path)]).toEqual([true, false]);
});

const JAPAN = '/api/admin/markets/jp';
const japan = { name: 'Japan', currency: 'JPY', countries: ['JP'] };

it('follows the markets while setup is switched off, and refuses to store for them', async () => {
  vi.stubEnv('MORTISE_MODULES_DISABLE', 'setup');
  onTestFinished(() => void vi.unstubAllEnvs());
  const scopes = { jp: { tax: { pricesIncludeTax: true } } };
  const { admin, termsIn } = await serving(join(scratchFolder(), 'shop.db'), { scopes });
  const refused = await admin.put(JAPAN, { ...japan, pricesIncludeTax: false });
  expect(refused.body.detail).toContain('"setup" is switched off');
  await ok(admin.put(JAPAN, japan));
  expect(termsIn('jp')).toEqual(['JPY', true]);
});

describe.each(databases)('on $name', ({ newUrl }) => {
  it('puts a stored setting in force on every server, under load, unless the server has its own', async () => {
    const url = await newUrl();
    const [one, two, fixed] = [
      await serving(url),
      await serving(url),
      await serving(url, { storefront: { name: 'Fixed' } }),
    ];
    let isBusy = true;
    const load = Promise.all(
      [1, 2].map(async () => {
        while (isBusy) await one.home();
      }),
    );
    for (const name of ['First name', 'Second name']) {
      await one.stored.write({ 'storefront.name': name });
      await one.running.apply();
      expect(await one.home()).toContain(name);
    }
    isBusy = false;
    await load;
    await vi.waitFor(async () => expect(await two.home()).toContain('Second name'), 30_000);
    await fixed.running.apply();
    expect(await fixed.home()).not.toContain('Second name');

    await ok(
      one.admin.put('/api/admin/products/mug', { name: 'Mug', variants: [{ price: 1250 }] }),
    );
    const halfAnAccount = { 'invoice.accountHolder': 'Ada' };
    expect(await codeOf(one.put(halfAnAccount))).toBe('setting-refused');
    expect(await codeOf(one.put({ ...halfAnAccount, 'money.currency': 'GBP' }))).toBe(
      'setting-refused',
    );
    await ok(one.put({ 'money.currency': 'EUR' }));
    expect(await one.home()).toContain('€12.50');

    await ok(one.admin.put(JAPAN, { ...japan, pricesIncludeTax: true }));
    expect([one.termsIn('jp'), one.termsIn()]).toEqual([
      ['JPY', true],
      ['EUR', false],
    ]);
    await ok(one.put({ 'money.currency': 'USD', 'onDelivery.fee': 450, 'invoice.dueDays': 7 }));
    await vi.waitFor(() => expect(two.termsIn('jp')).toEqual(['JPY', true]), 30_000);
    const printed = commandsOn(url);
    await showConfig({ market: 'jp' });
    for (const row of [
      /money.currency +\w+ +market \(fixed\) +"JPY"/,
      /tax.pricesIncludeTax +\w+ +market \(admin\) +true/,
      /invoice.dueDays +\w+ +shop \(admin\) +7/,
      /onDelivery.fee +\w+ +default \(another money.currency\) +0/,
    ])
      expect(printed()).toMatch(row);
    await expect(unsetConfig(['invoice.dueDays'], { market: 'jp' })).rejects.toThrow(
      'for the market',
    );
    await unsetConfig(['tax.pricesIncludeTax'], { market: 'jp' });
    expect(Object.keys(await one.stored.read())).not.toContain('jp/tax.pricesIncludeTax');
    await ok(one.admin.put(JAPAN, { ...japan, pricesIncludeTax: true }));
    await ok(one.admin.delete(JAPAN));
    expect(Object.keys(await one.stored.read()).join()).not.toContain('jp/');

    await one.stored.write({ 'storefront.name': 'Third name', ...halfAnAccount });
    await expect(one.running.apply()).rejects.toThrow('IBAN');
    expect(await one.home()).toContain('Second name');
    await showConfig({});
    expect(printed()).toMatch(/invoice.accountHolder +\w+ +admin +"Ada"/);
    await expect(unsetConfig(['money.currency'])).rejects.toThrow('in the admin, which');
    await expect(unsetConfig(['storefront.nam'])).rejects.toThrow('was not set');
    await unsetConfig(['invoice.accountHolder']);
    expect(await (await serving(url)).home()).toContain('Third name');
  });
});
