import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { backUp } from '@mortise/database/connect';
import { ok, visitorAt } from '@mortise/module-testkit';
import { apiAt, buyer, databases, scratchFolder } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { livedInShop, windowsOn } from './lived-in.fixture.js';
import { runningShop } from './running-shop.fixture.js';
import { installation } from './shop.fixture.js';
import { password } from './staff.fixture.js';

const folder = join(import.meta.dirname, '../releases');
const toWrite = process.env.MORTISE_WRITE_RELEASE;
const releases = readdirSync(folder).flatMap((name) => /^(.*)\.db$/.exec(name)?.[1] ?? []);

async function answersAt(address, key, paths) {
  const admin = apiAt(address, { authorization: `Bearer ${key}` });
  return Object.fromEntries(
    await Promise.all(paths.map(async (path) => [path, await ok(admin.get(path))])),
  );
}

it.runIf(toWrite)('writes the database of this release, and what it answers', async () => {
  const url = await databases[0].newUrl();
  const { address, key, ids, discrepancies } = await livedInShop(url);
  expect(await discrepancies()).toEqual([]);
  await backUp(url, join(folder, `${toWrite}.db`), []);
  const answers = await answersAt(address, key, windowsOn(ids));
  writeFileSync(join(folder, `${toWrite}.json`), JSON.stringify({ key, ids, answers }, null, 2));
});

describe.each(releases)('the database of release %s', (release) => {
  const { key, ids, answers } = JSON.parse(readFileSync(join(folder, `${release}.json`), 'utf8'));
  function copy() {
    const path = join(scratchFolder(), 'shop.db');
    copyFileSync(join(folder, `${release}.db`), path);
    return path;
  }

  async function expectWhole(url) {
    const shop = await runningShop(url);
    const now = await answersAt(shop.address, key, Object.keys(answers));
    expect(now).toMatchObject(answers);
    expect((await shop.api.get(`/api/sales/${ids.sales[0]}`)).body).toMatchObject({
      paid: 4456,
      refunded: 100,
    });

    expect((await ok(shop.api.get('/api/markets'))).items).toMatchObject([
      { id: 'default', currency: 'USD' },
    ]);
    for (const { id } of now['/api/products/old-jug'].variants) {
      const { onHand, locations } = await ok(shop.admin.get(`/api/admin/stock/${id}`));
      expect(locations).toMatchObject([{ id: 'default', onHand }]);
    }

    const staff = visitorAt(shop.address);
    expect(
      (
        await staff.submit('/admin/sign-in?next=/admin/roles', {
          email: 'admin@example.com',
          password,
        })
      ).text,
    ).toContain('packer');
    expect((await staff.open('/admin/log')).text).toContain('Open again');
    expect((await staff.open('/news/1')).text).toContain('With mugs.');
    expect((await staff.send(now['/api/products/old-jug'].images[0].url)).status).toBe(200);
    await ok(shop.api.post('/api/sessions', { email: buyer.email, password }));
    expect(await shop.outbox.backlog()).toEqual({ pending: 2, dead: 0 });

    expect((await ok(shop.pay({ id: ids.baskets[0] }))).number).toBe('1004');
    expect(await shop.discrepancies()).toEqual([]);
  }

  it('opens whole, and goes on selling', () => expectWhole(copy()));

  it.each(databases)(
    'is whole on $name after a restore, and again after a backup of that, with modules switched off',
    async ({ newUrl }) => {
      const [url, backup] = [await newUrl(), join(scratchFolder(), 'backup.db')];
      const { mortise } = installation({
        MORTISE_DATABASE_URL: url,
        MORTISE_MODULES_DISABLE: 'news,tax',
      });
      expect(await mortise(['restore', copy()])).toMatchObject({ status: 0, stderr: '' });
      expect(await mortise(['backup', backup])).toMatchObject({ status: 0, stderr: '' });
      await expectWhole(url);
      await expectWhole(backup);
    },
  );
});
