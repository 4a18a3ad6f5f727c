import { posix } from 'node:path';
import type { Project } from '@mortise/workspace';

/** The kits are tools, which build only declarations. Each ships what one source file exports. */
export const kitEntries: Readonly<Record<string, string>> = {
  testing: 'published',
  'module-testkit': 'index',
};

/** A project's entry points: the file to bundle, and where the package has it. */
export function entriesOf({ name, root, manifest }: Project): { in: string; out: string }[] {
  const kit = kitEntries[name];
  if (kit) return [{ in: `${root}/src/${kit}.ts`, out: `${name}/lib/index` }];
  return [...Object.keys(manifest.exports ?? {}), ...(name === 'shop' ? ['./main'] : [])]
    .map((entry) => (entry === '.' ? 'index' : posix.normalize(entry)))
    .map((file) => ({ in: `${root}/dist/${file}.js`, out: `${name}/lib/${file}` }));
}
