import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { serveFiles } from '../served.fixture.js';

const upload = (staff, content) =>
  staff.submit('/admin/import', { file: new File([content], 'shelf.csv') });

describe.each(databases)('an upload on $name', ({ newUrl }) => {
  it('is previewed, imported when that is confirmed, and then forgotten', async () => {
    const { admin, prices } = await serveFiles({ url: await newUrl() });
    const preview = await upload(admin, 'Name,Price\nMug,9.50\nJug,20');
    expect(preview.text).toContain('2 new, 0 changed, 0 unchanged.');
    expect(preview.text).not.toMatch(/Warnings|These are the first/);
    expect(preview.rows).toEqual([
      ['Mug', 'new'],
      ['Jug', 'new'],
    ]);
    expect(await prices()).toEqual([]);

    const done = await preview.submit(preview.path);
    expect(done.text).toContain('Imported shelf.csv. Products: 2. Variants: 2.');
    expect(await prices()).toEqual(['Jug 2000', 'Mug 950']);
    expect((await admin.open(preview.path)).status).toBe(404);

    const second = await upload(admin, 'Name,Price\nMug,8\nJug,20');
    expect(second.text).toContain('0 new, 1 changed, 1 unchanged.');
    expect(second.rows).toEqual([['Mug', expect.stringMatching(/9\.50.*8\.00/)]]);
  });

  it('is kept for a day, and no longer', async () => {
    const { admin, clock, runJob } = await serveFiles({ url: await newUrl() });
    const { path } = await upload(admin, 'Name,Price\nMug,9.50');
    const statusAfter = async (seconds) => {
      clock.advance(seconds);
      await runJob('prune uploads');
      return (await admin.open(path)).status;
    };
    expect([await statusAfter(86_400), await statusAfter(1)]).toEqual([200, 404]);
  });
});

it('imports nothing from a file that is unclear, until it is told how to read it', async () => {
  const { admin, prices } = await serveFiles();
  const preview = await upload(admin, 'Name;Price\nPiano;1,800');
  expect(preview.alert).toContain('1,800');
  expect(preview.text).not.toContain('Import now');
  expect(preview.html).toMatch(/<details[^>]* open[^>]*><summary>How to read/);
  const forced = await admin.open(preview.path, { method: 'POST', body: new URLSearchParams() });
  expect([forced.alert, await prices()]).toEqual([preview.alert, []]);

  await admin.submit(`${preview.path}?decimalMark=point&encoding=&imageBase=`);
  expect(await prices()).toEqual(['Piano 180000']);
});

it('shows warnings, and reads the file again with the options that are chosen', async () => {
  const { admin, catalog } = await serveFiles();
  const file = Buffer.from('Name,Price,Weight,Image\nCaf\xe8,5,2,/cup.png', 'latin1');
  const { path } = await upload(admin, file);
  expect((await admin.open(`${path}?weightUnit=kg`)).text).toMatch(/Warnings.*Windows-1252/);
  await admin.submit(`${path}?encoding=windows-1250&weightUnit=kg&imageBase=https://i.example`);
  expect((await catalog.listProducts({ limit: 9 })).items).toMatchObject([
    {
      name: 'Cafč',
      images: [{ url: 'https://i.example/cup.png' }],
      variants: [{ weightGrams: 2000 }],
    },
  ]);
});

it('asks for a file, and for the permission to edit products', async () => {
  const { admin, staffWith } = await serveFiles();
  expect(await admin.submit('/admin/import')).toMatchObject({ status: 400, path: '/admin/import' });
  expect((await staffWith('products.view').send('/admin/import')).status).toBe(403);
});

it('lets the merchant name the format and map the columns of a file that it cannot place', async () => {
  const { admin, prices } = await serveFiles();
  const preview = await upload(admin, '<b>What</b>,Ours\nMug,9');
  expect(preview.alert).toContain('No header row is of a known format');
  expect(preview.html).toMatch(/&lt;b>What&lt;\/b><\/label><select[^>]* name="column">/);
  expect(preview.html).toContain('<option value="#2=price">price</option>');

  const query = 'format=plain+sheet&column=%231%3Dname&column=%232%3Dprice&column=';
  const mapped = await admin.open(`${preview.path}?${query}`);
  expect(mapped.text).toContain('Read as plain sheet: 1 new');
  expect(mapped.html).toMatch(
    /<option[^>]*value="#2=price"[^>]* selected|selected value="#2=price"/,
  );
  await admin.submit(`${preview.path}?${query}`);
  expect(await prices()).toEqual(['Mug 900']);
});

it('imports no stock for staff who may not count it', async () => {
  const { staffWith } = await serveFiles();
  const file = 'Name,Price,Stock\nMug,9,4';
  expect((await upload(staffWith('products.edit'), file)).status).toBe(403);
  expect((await upload(staffWith('products.edit', 'stock.edit'), file)).status).toBe(200);
});
