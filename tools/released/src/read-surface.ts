import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeErrors } from './surface/errors.js';
import type { Surface } from './surface/surface.js';
import { runScript } from './user-project.js';

interface Manifest {
  readonly private?: boolean;
  readonly exports?: object;
  readonly bin?: { readonly mortise?: string };
}

/** Loads a build as a user's project would, and describes all that it offers at run time. */
export async function readSurface(build: string, project: string): Promise<Surface> {
  const specifiers = entryPointsOf(build);
  const command = join(build, manifestIn(build).bin?.mortise ?? 'no-command');
  const imports = specifiers.map((one, index) => `import * as entry${index} from '${one}';`);
  writeFileSync(
    join(project, 'observe.js'),
    `${imports.join('\n')}
    import { writeFileSync } from 'node:fs';
    import { Command } from 'commander';
    import { createShop } from 'mortise';
    import { Schema } from 'mortise/database';
    import { WebServer } from 'mortise/web-kit';
    import { observe } from '${new URL('surface/observe.js', import.meta.url).href}';
    const surface = await observe({
      entries: { ${specifiers.map((specifier, index) => `'${specifier}': entry${index}`).join()} },
      createShop,
      server: WebServer,
      schemas: Schema,
      commander: Command,
      runCommand: () => import('${pathToFileURL(command).href}'),
    });
    writeFileSync('surface.json', JSON.stringify(surface));`,
  );
  await runScript(project, 'observe.js');
  // The script above wrote this.
  const observed = JSON.parse(readFileSync(join(project, 'surface.json'), 'utf8')) as Omit<
    Surface,
    'errors'
  >;
  const bundle = readdirSync(join(build, 'dist'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(build, 'dist', file), 'utf8'));
  return { ...observed, errors: describeErrors(bundle.join('\n')) };
}

/** Every specifier that a user can import: from the libraries, and from the package that bundles them. */
function entryPointsOf(build: string): string[] {
  const subpathsIn = (folder: string): string[] =>
    Object.keys(manifestIn(folder).exports ?? {}).map((subpath) => subpath.slice(1));
  const foldersIn = (folder: string): string[] =>
    readdirSync(folder)
      .filter((name) => !name.includes('.'))
      .sort();
  const libraries = foldersIn(join(build, 'libs')).flatMap((layer) =>
    foldersIn(join(build, 'libs', layer)).flatMap((name) => {
      const folder = join(build, 'libs', layer, name);
      const isPublished = existsSync(join(folder, 'package.json')) && !manifestIn(folder).private;
      return isPublished ? subpathsIn(folder).map((subpath) => `@mortise/${name}${subpath}`) : [];
    }),
  );
  const bundled = subpathsIn(build)
    .filter((subpath) => subpath !== '/package.json')
    .flatMap((subpath) =>
      subpath === '/*' ? foldersIn(join(build, 'dist')).map((name) => `/${name}`) : [subpath],
    );
  return [...libraries, ...bundled.map((subpath) => `mortise${subpath}`)];
}

function manifestIn(folder: string): Manifest {
  // npm has already read this file.
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}
