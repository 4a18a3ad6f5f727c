import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { writeFiles } from '../../repository.fixture.js';
import { api, findingsIn, read, repositoryWith } from '../api.fixture.js';

const INDEX = 'libs/maps/index.ts';
const breaksIn = (root) => findingsIn(root, 'breaking-change');

async function released(files) {
  const root = repositoryWith(files, { releases: 'releases' });
  await api(root, '--record', '1.0.0');
  return root;
}

afterEach(() => vi.doUnmock('typescript'));

it('names a break in a type that comes from another library, with no build', async () => {
  const root = await released({
    [INDEX]: `import type { Area } from '../geo/area.js'; export function draw(area: Area): void {}`,
    'libs/geo/area.ts': 'export interface Area { width: number }',
  });
  writeFiles(root, {
    'libs/geo/area.ts': 'export interface Area { width: number; depth: number }',
  });
  expect(await breaksIn(root)).toEqual([
    expect.stringMatching(/^libs\/maps since 1.0.0: Area.depth is new and required/),
  ]);
});

const everyForm = {
  'libs/maps/node_modules/units/package.json': '{ "name": "units", "types": "index.d.ts" }',
  'libs/maps/node_modules/units/index.d.ts':
    'export interface Metres { m: number } export interface Feet { f: 1 }',
  'libs/maps/shapes.ts':
    'export interface Options { round: boolean } export const size: number = 1;',
  [INDEX]: `import type { Metres, Feet } from 'units';
    export * from 'units';
    export * as shapes from './shapes.js';
    interface Options { canvas: HTMLElement; theme: Theme }
    declare global { interface Theme { dark: boolean } }
    export default class { private secret = 1; measure(options: Options): Metres { return { m: 1 }; } }
    export abstract class Layer { abstract draw(): void; }
    export enum Side { Left, Right }
    export namespace Grid { export const step: number = 1; export type Cell = 1; }
    export function zoom(by: number): number;
    export function zoom(by: string): string;
    export function zoom(by) { return by; }`,
};

it('passes a harmless change to every form of export', async () => {
  const root = await released(everyForm);
  writeFiles(root, {
    'libs/maps/shapes.ts': `${everyForm['libs/maps/shapes.ts']} export const added = 1;`,
    [INDEX]: everyForm[INDEX].replace('theme: Theme', 'theme: Theme; scale?: number')
      .replace('Left, Right', 'Right = 1, Left = 0')
      .replace('draw(): void', 'draw(): void; name?: string')
      .replace('Cell = 1;', 'Cell = 1; export type Row = 1;')
      .replace('zoom(by: string)', 'zoom(by: string, to?: 1)'),
  });
  expect(await breaksIn(root)).toEqual([]);
});

it('finds a break behind each form of export', async () => {
  const root = await released(everyForm);
  writeFiles(root, {
    'libs/maps/shapes.ts': 'export interface Options { round: string } export const more = 1;',
    [INDEX]: everyForm[INDEX].replace('): Metres', '): Feet')
      .replace(`export * from 'units';`, '')
      .replace('export abstract', 'abstract')
      .replace('export type Cell = 1;', '')
      .replace('step: number', 'step: string'),
  });
  const breaks = (await breaksIn(root)).join('\n');
  for (const what of [
    'measure()',
    `export * from 'units'`,
    'Layer of libs/maps',
    'Grid.step',
    'shapes.size',
    'Options.round',
    'Grid.Cell',
  ])
    expect(breaks).toContain(what);
});

it('names a lost entry point once, with the first release that had it', async () => {
  const root = await released({ [INDEX]: 'export const a = 1;', 'libs/geo/index.ts': '' });
  await api(root, '--record', '1.1.0');
  rmSync(join(root, 'libs/maps'), { recursive: true });
  expect(await breaksIn(root)).toEqual(['libs/maps since 1.0.0: the entry point is gone']);
});

it('never replaces a record', async () => {
  const root = await released({ [INDEX]: 'export const a = 1;' });
  writeFiles(root, { [INDEX]: 'export const a = 2;' });
  await expect(api(root, '--record', '1.0.0')).rejects.toThrow('1.0.0 is already recorded');
  expect(read(root, 'releases/1.0.0/libs+maps.types.txt')).toContain('const a = 1');
});

it.each([
  ['with no folder for it', 'export const a = 1;', {}, '1.0.0', 'Set `api.releases`'],
  [
    'under a path',
    'export const a = 1;',
    { releases: 'releases' },
    '../1',
    'cannot name a release',
  ],
  [
    'an inferred type',
    'export const a = Math.random();',
    { releases: 'releases' },
    '1',
    'index.ts:1',
  ],
  [
    'a type it cannot read',
    `export type { A } from './lost.js';`,
    { releases: 'releases' },
    '1',
    './lost.js',
  ],
])('refuses to record %s', async (_, index, options, version, message) => {
  const root = repositoryWith({ [INDEX]: index }, options);
  await expect(api(root, '--record', version)).rejects.toThrow(message);
});

it('takes a missing or an emptied record for an error, and never a pass', async () => {
  const root = await released({ [INDEX]: 'export const a = 1;' });
  writeFiles(root, { 'releases/1.0.0/libs+maps.types.txt': '' });
  await expect(breaksIn(root)).rejects.toThrow('names no entry point');
  rmSync(join(root, 'releases'), { recursive: true });
  await expect(breaksIn(root)).rejects.toThrow('No release is recorded');
});

it('needs TypeScript only once a released type has changed, and then says so', async () => {
  const root = await released({ [INDEX]: 'export const a = 1;' });
  vi.doMock('typescript', () => Promise.reject(new Error('Cannot find package')));
  writeFiles(root, { [INDEX]: 'export const a = 1; export const added = 1;' });
  expect(await breaksIn(root)).toEqual([]);
  writeFiles(root, { [INDEX]: 'export const a = 2;' });
  await expect(breaksIn(root)).rejects.toThrow('npm install --save-dev typescript');
});

it('follows a change through the types that only mention it', async () => {
  const source = (type) => `type Deep = ${type}; interface Near { deep: Deep }
    export function find(): Near { return null; } export const same = 1;`;
  const root = await released({ [INDEX]: source('1') });
  writeFiles(root, { [INDEX]: source('1 | 2') });
  expect(await breaksIn(root)).toEqual([expect.stringContaining('may now be')]);
});

it('gives up with a clear error on a generic type that branches without end', async () => {
  const source = (more) =>
    `export interface Query<T> { a(): Query<[T]>; b(): Query<{ b: T }>; ${more} }`;
  const root = await released({ [INDEX]: source('') });
  writeFiles(root, { [INDEX]: source('c?: 1') });
  await expect(breaksIn(root)).rejects.toThrow('The type Query cannot be compared');
});
