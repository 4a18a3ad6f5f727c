import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import type { Change } from '../types/change.js';
import { compareTypes } from '../types/compare-types.js';
import type { FlatTypes } from './flat-types.js';

/** Compares an entry point with its record, in a scratch folder where both find the packages that they import. */
export function compareWithRecord(root: string, record: string, today: FlatTypes): Change[] {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'architecture-api-')));
  try {
    const both = record + today.module;
    const named = both.matchAll(/(?:from |import\()'((?:@[\w.-]+\/)?\w[\w.-]*)['/]/g);
    const packages = [...named].flatMap(([, name = '']) => [name, typesPackageOf(name)]);
    const folders = today.folders.flatMap((folder) => withParents(join(root, folder)));
    for (const name of new Set([...packages, '@types/node'])) {
      const installed = folders.map((one) => join(one, 'node_modules', name)).find(existsSync);
      if (installed === undefined) continue;
      const link = join(scratch, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(installed, link, 'junction');
    }
    const file = join(scratch, 'entry.d.mts');
    writeFileSync(file, today.module);
    const typeRoot = join(scratch, 'node_modules/@types');
    return compareTypes(scratch, record, undefined, {
      paths: { [today.specifier]: [file] },
      module: ts.ModuleKind.Preserve,
      lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
      typeRoots: [typeRoot],
      types: existsSync(join(typeRoot, 'node')) ? ['node'] : [],
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}

function withParents(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...withParents(dirname(folder))];
}
