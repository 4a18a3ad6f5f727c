import { defineModule, provide, Logger } from '@mortise/modules';
import { RunningSettings, StoredSettings } from '@mortise/setup';
import { closeAfter, databases, recordingLogger, scratchFolder } from '@mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createShop } from './index.js';

async function serving(url, settings) {
  const logger = recordingLogger();
  const rig = defineModule({
    name: 'rig',
    provides: [provide(Logger, { priority: 1, create: () => logger })],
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
  const { services, stop } = await shop.start({ stored: StoredSettings, running: RunningSettings });
  onTestFinished(stop);
  const home = async () => {
    const response = await fetch(open.url);
    expect(response.status).toBe(200);
    return response.text();
  };
  return { ...services, home, logger };
}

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

    await one.stored.write({ 'storefront.name': 'Third name', 'storefront.theme': 'unheard-of' });
    await expect(one.running.apply()).rejects.toThrow('unheard-of');
    expect(await one.home()).toContain('Second name');
    await one.stored.write({ 'storefront.theme': undefined });
    expect(await (await serving(url)).home()).toContain('Third name');
  });
});
