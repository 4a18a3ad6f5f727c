import type { Package, ReadingOptions } from './codebase.js';
import { isWithin, pathFrom } from './finding/disk.js';
import { stringsOf } from './finding/json.js';
import { isSource } from './finding/walk.js';
import { type Project, Workspace } from './finding/workspace.js';
import { leavesOf, Sources } from './resolving/sources.js';
import { matchOf, subpathsOf } from './resolving/subpaths.js';

type Entry = Package['entries'][number];

/** Finds every folder with a package.json or a project.json, without parsing any source. */
export function findPackages(root: string, options: ReadingOptions = {}): Package[] {
  const workspace = new Workspace(root, options);
  return packagesOf(workspace, new Sources(workspace));
}

/** Describes a workspace's projects by their source. */
export function packagesOf(workspace: Workspace, sources: Sources): Package[] {
  const { disk } = workspace;
  const isOwnSource = (file: string | undefined): file is string =>
    file !== undefined && isSource(file) && !sources.isOutput(file);
  return workspace.projects
    .filter(({ folder }) => !sources.isOutput(folder))
    .map((project) => {
      const { name, folder, manifest } = project;
      const commands = leavesOf(manifest?.bin).map((target) => sources.firstOf(folder, [target]));
      return {
        name,
        folder: disk.relative(folder),
        ...(manifest && { manifest }),
        entries: entriesOf(project, workspace, sources)
          .filter(({ file }) => isOwnSource(file))
          .map(({ specifier, file }) => ({ specifier, file: disk.relative(file) }))
          .sort((a, b) => (a.specifier < b.specifier ? -1 : 1)),
        commands: [...new Set(commands.filter(isOwnSource))]
          .map((file) => disk.relative(file))
          .sort(),
      };
    });
}

function entriesOf(project: Project, workspace: Workspace, sources: Sources): Entry[] {
  const { name, folder, manifest } = project;
  const config = workspace.tsconfigs.of(`${folder}/package.json`);
  const conditions = [...workspace.conditions, ...(config?.conditions ?? [])];
  const entryAt = (subpath: string): Entry[] => {
    const file = sources.entry(project, subpath, conditions);
    return file ? [{ specifier: name + subpath.slice(1), file }] : [];
  };
  if (manifest?.exports !== undefined && manifest.exports !== null) {
    const subpaths = Object.entries(subpathsOf(manifest.exports)).flatMap(([subpath, value]) =>
      subpath.includes('*')
        ? expand(
            subpath,
            leavesOf(value).flatMap((target) => sources.originsOf(pathFrom(folder, target))),
            workspace.found.files,
          )
        : [subpath],
    );
    return [...new Set(subpaths)].flatMap(entryAt);
  }
  if (stringsOf([manifest?.main, manifest?.module, manifest?.types, manifest?.typings]).length > 0)
    return entryAt('.');
  // Others come in by the aliases of the root, and not by those that the project keeps for itself.
  const paths = workspace.tsconfigs.of(`${workspace.disk.root}/package.json`)?.paths ?? {};
  const aliases = Object.entries(paths).flatMap(([specifier, targets]) => {
    const target = specifier.includes('*')
      ? undefined
      : targets.find((path) => isWithin(path, folder));
    const file = target && sources.at(target);
    const isInner = (other: Project) =>
      other.folder.length > folder.length && isWithin(file ?? '', other.folder);
    return file && !workspace.projects.some(isInner) ? [{ specifier, file }] : [];
  });
  return aliases.length > 0 ? aliases : entryAt('.');
}

/** The subpaths that a pattern may stand for, going by the files that exist. The caller follows each to be sure. */
function expand(pattern: string, shapes: readonly string[], files: readonly string[]): string[] {
  const stemOf = (path: string) => path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
  return [...new Set(shapes)].flatMap((shape) => {
    const patterns = { [stemOf(shape)]: true };
    const [start = ''] = shape.split('*');
    return files
      .filter((file) => file.startsWith(start))
      .flatMap(
        (file) => matchOf(patterns, shape.endsWith('*') ? file : stemOf(file))?.fill(pattern) ?? [],
      );
  });
}
