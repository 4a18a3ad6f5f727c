import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Layout } from '../../model/model.js';
import type { Violation } from '../rule.js';

/** `one-name`: a package is named after its folder, for npm and for Nx alike. */
export function misnamedPackages({ root, architecture, libraries }: Layout): Violation[] {
  const { packageNames } = architecture;
  if (packageNames === undefined) return [];
  const usesNx = existsSync(join(root, 'nx.json'));
  const packages = libraries.flatMap(({ folder, package: own }) =>
    own?.manifest && folder
      ? [{ folder, name: posix.basename(folder), manifest: own.manifest }]
      : [],
  );

  return packages.flatMap(({ folder, name, manifest }) => {
    const wanted = packageNames.replaceAll('{name}', name);
    const { nx } = manifest;
    const given = typeof nx === 'object' && nx !== null && 'name' in nx ? nx.name : undefined;
    // Nx takes a name from project.json, else from `nx.name`, else the package's own.
    const asksNx =
      given !== undefined ||
      ((usesNx || nx !== undefined) && !existsSync(join(root, folder, 'project.json')));
    const isUnique = packages.filter((other) => other.name === name).length === 1;
    if (manifest.name === wanted && isUnique && (!asksNx || (given ?? wanted) === name)) return [];
    return {
      rule: 'one-name',
      file: `${folder}/package.json`,
      finding: `The folder ${name} must hold the one package named ${wanted}${asksNx ? `, with "nx": { "name": "${name}" }` : ''}`,
      reason: `${asksNx ? 'Nx, npm and the rules all' : 'npm and the rules both'} know a project by the name of its folder.`,
      subject: name,
    };
  });
}
