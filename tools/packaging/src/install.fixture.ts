import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, succeed, writeFiles } from '@mortise/testing';
import { readManifest, workspaceRoot } from '@mortise/workspace';

/** Offers the SQLite binary that is already here to other installs, which would each compile for minutes. */
export async function sqliteBinary() {
  const folder = join(scratchFolder(), 'prebuilds');
  mkdirSync(folder);
  const { version } = readManifest('node_modules/better-sqlite3');
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  const cwd = join(workspaceRoot, 'node_modules/better-sqlite3');
  await succeed(['tar', 'czf', join(folder, name), 'build/Release/better_sqlite3.node'], { cwd });
  return { npm_config_better_sqlite3_local_prebuilds: folder };
}

/** An empty project outside the repository, with these packages installed. */
export async function installIn(env, packages) {
  const cwd = scratchFolder();
  writeFiles(cwd, {
    'package.json': JSON.stringify({ name: 'my-shop', type: 'module' }),
  });
  await succeed(['npm', 'install', '--prefer-offline', '--no-audit', ...packages], { cwd, env });
  return cwd;
}

/** Packs what has been built. The scripts would build again, under the feet of other tests. */
export async function pack(...flags) {
  const folder = scratchFolder();
  const command = [
    'npm',
    'pack',
    '--ignore-scripts',
    '--json',
    '--pack-destination',
    folder,
    ...flags,
  ];
  const packed = Object.values(JSON.parse(await succeed(command, { cwd: workspaceRoot })));
  return new Map(packed.map(({ name, filename }) => [name, join(folder, filename)]));
}

/** Node's flags that hide from each library the packages which were installed only for its neighbours. */
export function onlyDeclaredImports(cwd) {
  writeFiles(cwd, {
    'register.js': `(await import('node:module')).register('./hooks.js', import.meta.url);`,
    'hooks.js': `
      import { readFileSync } from 'node:fs';
      export function resolve(specifier, context, next) {
        const [, root] = /^(.*node_modules.@mortise.[\\w-]+.)dist/.exec(context.parentURL) ?? [];
        const [wanted] = /^(?!node:)(@[\\w-]+.)?\\w[\\w.-]*/.exec(specifier) ?? [];
        if (root && wanted) {
          const { name, dependencies, peerDependencies } = JSON.parse(readFileSync(new URL('package.json', root)));
          if (!(wanted in { ...dependencies, ...peerDependencies })) throw new Error(name + ' does not declare ' + wanted);
        }
        return next(specifier, context);
      }`,
  });
  return ['--import', './register.js'];
}
