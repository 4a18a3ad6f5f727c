import { Catalog, PictureSubstitutes, catalogModule } from '@mortise/catalog';
import { asStaff, serveModule, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { describe, expect, it } from 'vitest';
import { createCopier } from './copier.js';
import { createCopyStore } from './copy-store.js';
import { pictureCopiesModule } from './index.js';
import { oldServer } from './old-server.fixture.js';
import { CopySettings } from './settings.js';

const PATH = '/admin/picture-copies';

describe.each(databases)('on $name', ({ newUrl }) => {
  async function open(answers) {
    const old = await oldServer(answers);
    const shop = await serveModule(pictureCopiesModule, {
      url: await newUrl(),
      beside: [catalogModule, web.webCoreModule, standInHosts(web)],
      standIns: [standIn(web.Pictures, { store: async (bytes) => `/media${bytes}` })],
      settings: { pictureCopies: { allowed: [old.place] } },
      wanted: {
        catalog: Catalog,
        pictures: web.Pictures,
        settings: CopySettings,
        commands: web.Command,
        substitutes: PictureSubstitutes,
      },
    });
    const images = (...paths) => paths.map((path) => ({ url: old.url + path, alt: path }));
    const add = (handle, ...paths) => {
      const variant = {
        optionValues: [],
        price: { amount: 100, currency: 'USD' },
        imageUrl: old.url + paths[0],
      };
      return shop.catalog.save([
        { handle, name: handle, images: images(...paths), variants: [variant] },
      ]);
    };
    const urlsOf = async (handle) =>
      (await shop.catalog.findProduct(handle)).images.map(({ url }) => url);
    return { ...shop, old, images, add, urlsOf };
  }

  it('copies on request, lists failures, and keeps an edit made meanwhile', async () => {
    const { old, add, images, urlsOf, catalog, address, runJob, substitutes } = await open({
      '/gone': (response) => response.writeHead(404).end(),
      '/b': async () =>
        void (await catalog.save([
          { handle: 'mug', name: 'Edited', images: images('/gone', '/a'), variants: [] },
        ])),
    });
    await add('mug', '/a', '/b', '/gone');
    await runJob('copy pictures');
    expect(old.asked).toEqual([]);
    expect((await visitorAt(address, asStaff('other')).open(PATH)).status).toBe(403);
    const staff = visitorAt(address, asStaff('pictures.copy'));
    expect((await staff.submit(PATH)).text).toContain('Products waiting1');
    await runJob('copy pictures');
    expect(await urlsOf('mug')).toEqual([`${old.url}/gone`, '/media/a']);
    expect(await catalog.findProduct('mug')).toMatchObject({
      name: 'Edited',
      variants: [{ imageUrl: '/media/a' }],
    });
    expect((await staff.open(PATH)).rows).toEqual([
      ['mug', `${old.url}/gone`, 'The server answered with status 404.'],
    ]);
    expect([
      ...(await substitutes[0].substitutesFor([`${old.url}/a`, `${old.url}/gone`])).values(),
    ]).toEqual(['/media/a']);
  });

  it('copies the pictures inside a description', async () => {
    const { old, add, catalog, address, runJob } = await open();
    await add('mug', '/a');
    const descriptionHtml = `<p>Sizes</p><img src="${old.url}/chart">`;
    await catalog.save([{ handle: 'mug', descriptionHtml, variants: [] }]);
    await visitorAt(address, asStaff('pictures.copy')).submit(PATH);
    await runJob('copy pictures');
    expect((await catalog.findProduct('mug')).descriptionHtml).toBe(
      '<p>Sizes</p><img src="/media/chart">',
    );
  });

  it('shares the work between processes, and takes over from one that died', async () => {
    const shop = await open();
    const { old, add, urlsOf, clock, database, commands } = shop;
    for (const handle of 'abcdef') await add(handle, `/${handle}`);
    await createCopier(shop).request();
    const now = clock.now().getTime();
    const orphan = await createCopyStore(database).claim(now, now + 1000);
    await Promise.all([shop.runJob('copy pictures'), createCopier(shop).work(9)]);
    expect(await commands[0].run(shop)).toMatch(/far: 5.*claimed: 1/);
    clock.advance(2);
    await shop.runJob('copy pictures');
    expect(await urlsOf(orphan)).toEqual([`/media/${orphan}`]);
    expect(old.asked.sort().join('')).toBe('/a/b/c/d/e/f');
  });
});
