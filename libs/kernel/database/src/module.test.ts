import { compose } from '@mortise/modules';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { databaseModule } from './connect.js';
import { Database } from './index.js';

const composeAt = (url) =>
  compose([databaseModule], {
    settings: { overrides: { database: { url } } },
  });

it.each(databases)('opens $name at the configured URL, and closes it', async ({ newUrl }) => {
  const { services, stop } = await composeAt(` ${await newUrl()} `).start({ database: Database });
  const read = async () =>
    services.database
      .tables()
      .selectNoFrom(({ lit }) => lit(1).as('one'))
      .execute();
  expect(await read()).toEqual([{ one: 1 }]);
  await stop();
  await expect(read()).rejects.toThrow();
});

it.each(['mysql://localhost/shop', ':memory:', 5432])('refuses the URL %j', (url) => {
  expect(() => composeAt(url)).toThrow('a file path or a postgres:// URL');
});

it('keeps the password out of what it reports', () => {
  const { report } = composeAt('postgres://shop:hunter2@db.example/shop?sslpassword=hunter2');
  expect(JSON.stringify(report)).toContain('postgres://shop:***@db.example/shop?sslpassword=***');
  expect(JSON.stringify(report)).not.toContain('hunter2');
});
