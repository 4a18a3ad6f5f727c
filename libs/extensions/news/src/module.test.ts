import { asStaff, serveModule, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import * as web from '@mortise/web-core';
import { describe, expect, it } from 'vitest';
import { News, PostShowing, newsModule } from './index.js';

/** The storefront's home page, reduced to its slot. */
const home = provide(web.Pages, {
  create: () => ({
    register: (site) =>
      site.page('/', async ({ slot }) => ({ title: '', body: await slot(web.slots.home, {}) })),
  }),
});

async function open(...standIns) {
  const shop = await serveModule(newsModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [home, ...standIns],
    settings: { news: { pageSize: 2 } },
    record: [PostShowing],
    wanted: { news: News, pages: web.Pages, commands: web.Command, menu: web.MenuEntry },
  });
  const writer = visitorAt(shop.address, asStaff('news.view', 'news.edit'));
  async function write(...titles) {
    for (const title of titles) await shop.news.save({ title });
    await shop.news.save({ title: 'Secret', publishedOn: '2999-01-01' });
  }
  return { ...shop, writer, write, reader: visitorAt(shop.address) };
}

const titlesOn = ({ html }) =>
  [...html.matchAll(/class="name">(.*?)<\/span>/g)].map(([, title]) => title);

describe('the pages', () => {
  it('list published posts newest first, a page at a time, with titles as text', async () => {
    const { reader, write } = await open();
    expect((await reader.open('/news')).text).toContain('There is no news yet.');
    await write('One', 'Two', 'Three', '<i>Four</i>');
    const first = await reader.open('/news');
    const last = await first.follow('Next page');
    expect(first.text).toMatch(/News<i>Four<\/i>.*Three(?!.*Two).*Next page$/s);
    expect([titlesOn(last), last.text.includes('Next page')]).toEqual([['Two', 'One'], false]);
  });

  it('show a post in paragraphs and publish that, but neither before its day', async () => {
    const { reader, writer, write, events } = await open();
    await writer.submit('/admin/news/-/new', {
      title: 'One',
      author: 'The workshop',
      text: 'First.\r\n\r\nSecond.',
    });
    await write();
    expect((await reader.open('/news/1')).html).toMatch(
      /January 1, 2030, by The workshop<\/p><p>First.<\/p><p>Second.<\/p>/,
    );
    for (const path of ['/news/2', '/news/one']) expect((await reader.open(path)).status).toBe(404);
    expect((await events()).map(({ payload }) => payload)).toEqual([{ id: 1, title: 'One' }]);
    expect((await reader.open('/news?locale=de')).text).toMatch(
      /Neuigkeiten.*1\. Januar 2030, von The workshop/,
    );
  });

  it('put the latest three on the home page, and every published post in the sitemap', async () => {
    const { reader, write, pages } = await open();
    expect((await reader.open('/')).text).toBe('');
    await write('One', 'Two', 'Three', 'Four');
    expect(titlesOn(await reader.open('/'))).toEqual(['Four', 'Three', 'Two']);
    expect(await pages.find(({ paths }) => paths).paths()).toEqual([
      '/news',
      '/news/4',
      '/news/3',
      '/news/2',
      '/news/1',
    ]);
  });
});

describe('the screens', () => {
  it('list future posts too, and edit and remove one', async () => {
    const { writer, write } = await open();
    await write('One');
    expect((await writer.submit('/admin/news/2', { title: 'Soon', author: 'Ada' })).text).toMatch(
      /^Soon/,
    );
    expect((await writer.open('/admin/news')).rows).toEqual([
      ['Soon', 'Ada', '2999-01-01'],
      ['One', '', '2030-01-01'],
    ]);
    expect((await writer.submit('/admin/news/1', {}, '/remove')).rows).toEqual([
      ['Soon', 'Ada', '2999-01-01'],
    ]);
  });

  it('let staff who may only look see posts, and write none', async () => {
    const { address, menu } = await open();
    const [looker, stranger] = ['news.view', 'tax.edit'].map((one) =>
      visitorAt(address, asStaff(one)),
    );
    const { href } = menu.find(({ permission }) => permission === 'news.view');
    const answers = [
      await looker.open(href),
      await looker.open(`${href}/-/new`),
      await stranger.open(href),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 403]);
  });

  it('take a picture, keep it through an edit, and remove it', async () => {
    const { writer, reader } = await open(
      standIn(web.Pictures, { store: async (bytes) => `/media/${bytes}.webp` }),
    );
    await writer.submit('/admin/news/-/new', {
      title: 'One',
      picture: new File(['mug'], 'mug.png'),
    });
    await writer.submit('/admin/news/1', { text: 'More.' });
    expect((await reader.open('/news')).html).toContain('src="/media/mug-small.webp"');
    expect((await reader.open('/news/1')).html).toContain('src="/media/mug.webp"');
    await writer.submit('/admin/news/1', { noPicture: 'on' });
    expect((await reader.open('/news/1')).html).not.toContain('<img');
  });

  it('ask for no picture while no module keeps them', async () => {
    const { writer } = await open();
    expect((await writer.open('/admin/news/-/new')).text).toMatch(/Title(?!.*Picture)/s);
  });
});

it('has a command that publishes a post and prints its path', async () => {
  const { commands, news } = await open();
  const add = commands.find(({ usage }) => usage.startsWith('news add'));
  expect(
    await add.run({ news }, ['Open again', 'With mugs.'], {
      author: 'The workshop',
      on: '2030-06-01',
    }),
  ).toBe('/news/1');
  expect(await news.all()).toEqual([
    {
      id: 1,
      title: 'Open again',
      text: 'With mugs.',
      author: 'The workshop',
      publishedOn: '2030-06-01',
      picture: null,
    },
  ]);
});
