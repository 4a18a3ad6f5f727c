import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@mortise/testing';
import iconv from 'iconv-lite';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openShop } from '../shop.fixture.js';

const good = `Name,Price\r\n${'26" wheel,1\r\n"Two\r\n""lines""",2\r\n'.repeat(100)}`;

it.each([
  ['an unclosed quotation mark', () => `${good}"Mug,1\n${'a,1\n'.repeat(600_000)}`, 202],
  ['a row of commas', () => `${good}${','.repeat(2_100_000)}\nMug,1`, 202],
  ['a long row in UTF-16', () => iconv.encode(`${good}${'x'.repeat(2_100_000)}`, 'utf-16'), 202],
  ['one endless line', () => 'x'.repeat(2_100_000), 1],
  ['too many rows', () => good + '\n'.repeat(2_000_000), undefined],
  ['too many columns', () => `Name,Price${',x'.repeat(5000)}\nMug,1`, undefined],
])('refuses %s before it has read a row', async (_, content, row) => {
  const onProgress = vi.fn();
  const { errors } = await (await openShop()).importText(content(), { onProgress });
  expect(errors.map((error) => [error.code, error.row])).toEqual([
    [row ? 'malformed-csv' : 'file-too-large', row],
  ]);
  expect(onProgress).not.toHaveBeenCalled();
});

it('takes an inch mark for no quotation, and empty columns for no columns', async () => {
  const rows = Array.from({ length: 25 }, (_, n) => `P${n},1,${'x'.repeat(100_000)}`).join('\n');
  const file = `Name,Price,Note${','.repeat(16_000)}\n26" wheel,1\n${rows}`;
  expect(await (await openShop()).importText(file)).toMatchObject({ products: 26, errors: [] });
});

it('refuses too large a file by its size, unread', async () => {
  const { importer } = await openShop();
  const path = join(scratchFolder(), 'large.csv');
  writeFileSync(path, good);
  truncateSync(path, 1_000_000_001);
  const bytes = { [Symbol.iterator]: () => expect.unreachable() };
  for (const source of [path, { name: 'large.csv', bytes, size: 1_000_000_001 }])
    expect((await importer.importFile(source)).errors).toMatchObject([{ code: 'file-too-large' }]);
});

it('has no temporary file at any moment at which it could be killed', async () => {
  const [{ importer }, folder] = [await openShop(), scratchFolder()];
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(vi.unstubAllEnvs);
  const seen = {};
  const look = ({ phase }) => (seen[phase] = readdirSync(folder));
  function* bytes(isDropped) {
    yield Buffer.from(`Name,Price\n${Array.from({ length: 100 }, (_, n) => `P${n},1\n`).join('')}`);
    look({ phase: 'copying' });
    if (isDropped) throw new Error('aborted');
  }
  await importer.importFile({ name: 'a.csv', bytes: bytes(false) }, { onProgress: look });
  await expect(importer.importFile({ name: 'b.csv', bytes: bytes(true) })).rejects.toMatchObject({
    code: 'unreadable-file',
  });
  look({ phase: 'dropped' });
  expect(seen).toEqual({ copying: [], reading: [], checking: [], writing: [], dropped: [] });
});

it('writes fewer products at a time where descriptions are long', async () => {
  const rows = [1, 2, 3, 4].map((n) => `P${n},1,${'x'.repeat(100_000)}`).join('\n');
  const written = [];
  const onProgress = ({ phase, done }) => phase === 'writing' && written.push(done);
  await (await openShop()).importText(`Name,Price,Description\n${rows}`, { onProgress });
  expect(written).toEqual([0.75, 1]);
});
