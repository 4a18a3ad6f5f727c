import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { makeRepository } from '../repository.fixture.js';

const reason = 'It is so.';
const folders = ['base/ids', 'base/port', 'base/log', 'work/mail', 'work/users', 'work/tiles'];
const all = [...folders, 'work/tile-map', 'kits/fakes'].map((folder) => `packages/${folder}`);
const nameOf = (folder) => `@acme/${folder.split('/').at(-1)}`;

const architecture = {
  layers: {
    base: { libraries: ['packages/base/*'], mayImport: ['layer:base'], reason },
    work: { libraries: ['packages/work/*'], mayImport: ['layer:work', 'layer:base'], reason },
    kits: { libraries: ['packages/kits/*'], mayImport: [], reason },
  },
  tests: { mayImport: ['fakes'] },
  arrows: [
    { name: 'mail-knows-no-users', from: ['mail'], mustNotImport: ['users'], reason },
    {
      name: 'base-is-offline',
      from: ['layer:base', '!log'],
      mustNotImport: ['npm:got*', 'node:http'],
      exceptTests: true,
      reason,
    },
    {
      name: 'starts-quietly',
      from: ['file:packages/work/users/src/{start,boot}*'],
      mustNotImport: ['log'],
      through: 'files',
      reason,
    },
  ],
  contracts: [{ name: 'ports-stand-alone', libraries: ['port'], mayImport: ['ids'], reason }],
  facades: [{ library: 'tiles', parts: ['tile-*'], reason }],
};

/** An installed npm workspace with three layers, in which every package declares all the others. */
export function acme(files = {}) {
  const dependencies = Object.fromEntries([...all.map(nameOf), 'got'].map((name) => [name, '*']));
  const exports = { '.': { source: './src/index.ts', default: './dist/index.js' } };
  const root = makeRepository({
    'package.json': JSON.stringify({ name: 'acme', workspaces: ['packages/*/*'] }),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'nodenext', customConditions: ['source'] },
    }),
    'architecture.config.ts': `export default ${JSON.stringify(architecture)};`,
    'node_modules/got/index.js': '',
    'node_modules/ms/index.js': '',
    'packages/work/users/src/boot.ts': 'export {};',
    ...Object.fromEntries(
      all.flatMap((folder) => [
        [`${folder}/package.json`, JSON.stringify({ name: nameOf(folder), exports, dependencies })],
        [`${folder}/src/index.ts`, 'export {};'],
      ]),
    ),
    ...files,
  });
  mkdirSync(join(root, 'node_modules/@acme'));
  for (const folder of all)
    symlinkSync(join(root, folder), join(root, 'node_modules', nameOf(folder)), 'junction');
  return root;
}
