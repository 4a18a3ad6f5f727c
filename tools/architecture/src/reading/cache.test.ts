import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { writeFiles } from '../repository.fixture.js';
import { build } from '../version.js';
import type { Finder } from './codebase.js';
import { readCodebase } from './read-codebase.js';
import { repositoryOf, targetsIn } from './reading.fixture.js';

function cachedRepository() {
  const root = repositoryOf({
    'a.ts': `import './b'; export const a = 1;`,
    'b/index.ts': '',
    'c.ts': '',
  });
  const cacheFolder = `${root}/node_modules/.cache`;
  const parsed: string[] = [];
  const finder = (key: string): Finder<string> => ({
    name: 'keys',
    key,
    mayFind: (_, path) => path !== 'c.ts',
    find: ({ path }) => (parsed.push(path), [key]),
  });
  const read = (key = 'one') => readCodebase(root, { cacheFolder, finders: [finder(key)] });
  return { root, cacheFolder, parsed, read };
}

describe('the cache', () => {
  it('gives the same codebase without parsing again', async () => {
    const { read, parsed } = cachedRepository();
    expect(await read()).toEqual(await read());
    expect(parsed.sort()).toEqual(['a.ts', 'b/index.ts']);
  });

  it('sees an edit that keeps the size and the time, and parses only that file', async () => {
    const { root, read, parsed } = cachedRepository();
    utimesSync(`${root}/a.ts`, 1000, 1000);
    await read();
    writeFiles(root, { 'a.ts': `import './c'; export const a = 1;` });
    utimesSync(`${root}/a.ts`, 1000, 1000);
    expect(targetsIn(await read(), 'a.ts')).toEqual({ './c': 'c.ts' });
    expect(parsed.slice(2)).toEqual(['a.ts']);
  });

  it('sees a new file that takes the place of an old target', async () => {
    const { root, read } = cachedRepository();
    expect(targetsIn(await read(), 'a.ts')).toEqual({ './b': 'b/index.ts' });
    writeFiles(root, { 'b.ts': '' });
    expect(targetsIn(await read(), 'a.ts')).toEqual({ './b': 'b.ts' });
  });

  it("is emptied by a change to a finder's key or to the tool", async () => {
    const { read, parsed } = cachedRepository();
    await read();
    expect((await read('two')).files[0]?.facts).toEqual({ keys: ['two'] });
    const hash = vi.spyOn(build, 'hash', 'get').mockReturnValue('other');
    await read('two').finally(() => hash.mockRestore());
    expect(parsed).toHaveLength(6);
  });

  it.each<[string, (text: string) => string]>([
    ['cut off', (text) => text.slice(0, -9)],
    ['empty', () => ''],
    ['changed but still JSON', (text) => text.replace('./b', './c')],
  ])('is passed over when it is %s', async (_, damage) => {
    const { cacheFolder, read } = cachedRepository();
    const first = await read();
    const file = `${cacheFolder}/${readdirSync(cacheFolder).join()}`;
    writeFileSync(file, damage(readFileSync(file, 'utf8')));
    expect(await read()).toEqual(first);
  });

  it('does no harm when it cannot be written', async () => {
    const { root, read } = cachedRepository();
    writeFiles(root, { node_modules: 'This is a file.' });
    expect((await read()).files).toHaveLength(3);
  });

  it('serves runs with other keys at the same time, and leaves one file', async () => {
    const { cacheFolder, read } = cachedRepository();
    const keys = ['one', 'two', 'one', 'two'];
    const results = [...(await Promise.all(keys.map(read))), await read('one'), await read('two')];
    expect(results.map(({ files }) => files[0]?.facts.keys).flat()).toEqual([
      ...keys,
      'one',
      'two',
    ]);
    expect(readdirSync(cacheFolder)).toHaveLength(1);
  });
});
