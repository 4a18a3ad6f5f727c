import { provideListener } from '@mortise/events';
import { defineModule } from '@mortise/modules';
import { PostShowing } from '@mortise/news';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { installation } from './shop.fixture.js';
import { staffOf, staffing, visitorAt } from './visitor.fixture.js';

it('news brings pages, screens, a slot and an event, and switched off leaves only its data', async () => {
  const [url, shown] = [await databases[0].newUrl(), []];
  const create =
    () =>
    async ({ payload }) =>
      void shown.push(payload.title);
  const counter = defineModule({
    name: 'counter',
    provides: provideListener({ name: 'counter', events: [PostShowing], uses: {}, create }),
  });
  const shop = await runningShop(url, {
    modules: [counter],
    settings: { news: { pageSize: 2 } },
    wanted: staffing,
  });
  const writer = await staffOf(shop, 'writer', ['news.view', 'news.edit']);
  for (const title of ['One', 'Two', '<i>Three</i>'])
    await writer.submit('/admin/news/-/new', {
      title,
      author: 'The workshop',
      text: 'First.\r\n\r\nSecond.',
    });
  await writer.submit('/admin/news/-/new', { title: 'Secret', publishedOn: '2999-01-01' });

  const reader = visitorAt(shop.address);
  expect((await reader.open('/news')).text).toMatch(
    /^News<i>Three<\/i>.*Two(?!.*One).*Next page$/s,
  );
  expect((await reader.open('/news?cursor=2')).text).toContain('One');
  expect((await reader.open('/news/1')).html).toContain('<p>First.</p><p>Second.</p>');
  expect((await reader.open('/news/4')).status).toBe(404);
  expect((await reader.open('/')).text).toMatch(/News.*Two/s);
  expect(await (await reader.send('/sitemap.xml')).text()).toContain('/news/3<');
  await shop.outbox.dispatch().then(() => shop.outbox.idle());
  expect(shown).toEqual(['One']);

  const without = await runningShop(url, { without: ['news'], wanted: staffing });
  const boss = await staffOf(without);
  expect(without.server.routes.filter((route) => route.url.includes('news'))).toEqual([]);
  for (const path of ['/', '/admin', '/admin/roles/-/new', '/admin/modules', '/sitemap.xml'])
    expect((await boss.open(path)).html).not.toMatch(/\bnews\b/i);
  await boss.submit('/admin/roles/writer');
  expect((await writer.open('/admin/news')).text).toContain('Secret');
});

it('runs the commands that modules bring, while they are on', async () => {
  const { mortise, serve } = installation();
  expect(await mortise(['news', 'add', 'Open again', '--author', 'The workshop'])).toMatchObject({
    stdout: '/news/1\n',
  });
  expect(
    (await mortise(['news', 'add', 'x'], { MORTISE_MODULES_DISABLE: 'news' })).stderr,
  ).toContain("unknown command 'news'");
  expect((await mortise(['--help'])).stdout).toMatch(
    /^ {2}admin .*^ {2}news |^ {2}news .*^ {2}admin /ms,
  );
  const made = await mortise(['admin', 'create', 'owner@example.com']);
  const visitor = visitorAt((await serve()).url);
  expect(
    (
      await visitor.submit('/admin/sign-in?next=/admin/news', {
        email: 'owner@example.com',
        password: made.stdout.trim(),
      })
    ).text,
  ).toContain('Open againThe workshop');
});
