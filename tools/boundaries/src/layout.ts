import { layers, type Project } from '@mortise/workspace';
import type { IModule } from 'dependency-cruiser';
import { ownerOf } from './imports.js';
import type { Violation } from './violation.js';

const folders = Object.values(layers)
  .map(({ folder }) => folder)
  .join(', ');

/** No rule can apply to code that is in no layer. */
export function layoutViolations(
  projects: readonly Project[],
  files: readonly string[],
): Violation[] {
  const reason = `A project's folder is its layer, and decides what it may import. Put it, with a package.json, directly inside one of: ${folders}. The library generator does this for you.`;
  const unlayered = projects
    .filter(({ layer }) => layer === undefined)
    .map(({ name, root }) => ({ file: `${root}/package.json`, finding: `${name} has no layer` }));
  const strays = files
    .filter((file) => ownerOf(file, projects) === undefined)
    .map((file) => ({ file, finding: 'This file belongs to no project, so it has no layer' }));

  const misnamed = projects
    .filter(
      ({ name, manifest }) =>
        manifest.name !== `@mortise/${name}` ||
        manifest.nx?.name !== name ||
        projects.filter((other) => other.name === name).length > 1,
    )
    .map(({ name, root }) => ({
      rule: 'one-name',
      file: `${root}/package.json`,
      finding: `The folder ${name} must hold the one package named @mortise/${name}, with "nx": { "name": "${name}" }`,
      reason: 'Nx, npm and the rules all know a project by the name of its folder.',
    }));
  return [
    ...[...unlayered, ...strays].map((found) => ({ ...found, rule: 'has-a-layer', reason })),
    ...misnamed,
  ];
}

/** With a compiler that it does not support, dependency-cruiser reads nothing and reports success. */
export function blindSpots(files: readonly string[], modules: readonly IModule[]): Violation[] {
  const read = new Set(modules.map(({ source }) => source));
  const typed = modules.filter(({ source }) => /^libs\/.*\.ts$/.test(source));
  const unread = typed.some(({ dependencies }) => dependencies.length > 0)
    ? files.filter((file) => !read.has(file))
    : ['libs'];
  return unread.map((file) => ({
    rule: 'reads-every-file',
    file,
    finding: 'The check read no imports here',
    reason:
      'A check that reads no files passes everything. See that the libraries are in place, that .dependency-cruiser.js excludes none, and that dependency-cruiser supports the installed TypeScript.',
  }));
}
