import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { type LoadedArchitecture, loadArchitectureSync } from '../../config/load.js';
import { layoutOf } from '../../model/layout.js';
import type { Layout } from '../../model/model.js';
import { folderOf } from '../../reading/finding/disk.js';
import { Workspace } from '../../reading/finding/workspace.js';
import { Resolver } from '../../reading/resolving/resolver.js';
import { Sources } from '../../reading/resolving/sources.js';
import { type ActiveRule, activeSourceRules } from '../../rules/source/source-rules.js';

/** What is known of a repository without reading its source. */
export interface View {
  readonly layout: Layout;
  readonly workspace: Workspace;
  readonly resolver: Resolver;
  readonly rules: readonly ActiveRule[];
  /** Whether a folder, a manifest, a tsconfig or the configuration has changed since. */
  isStale(): boolean;
}

/** A run over many files looks for changes this often, in milliseconds. */
const LOOK_EVERY = 1000;
/** No view is kept longer, which covers what is not watched, such as files that the configuration imports. */
const KEEP_FOR = 60_000;

const SETTINGS = /^(?:package|project|[jt]sconfig.*)\.json$|^(?:pnpm-workspace\.yaml|\.gitignore)$/;

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.mtimeMs} ${stats?.size}`;
}

function viewOf(loaded: LoadedArchitecture): View {
  const layout = layoutOf(loaded);
  const { ignore = [], conditions = [] } = loaded.architecture;
  const workspace = new Workspace(loaded.root, { ignore, conditions });
  const { disk, found } = workspace;

  // A folder's own time changes when something in it is added, removed or renamed.
  const folders = new Set([disk.root, ...found.packageFolders, ...found.files.map(folderOf)]);
  for (const { folder } of layout.libraries) folders.add(posix.join(disk.root, folder));
  for (const folder of folders) if (folder.length > disk.root.length) folders.add(folderOf(folder));
  const settings = [...folders].flatMap((folder) =>
    [...disk.peek(folder).keys()]
      .filter((name) => SETTINGS.test(name))
      .map((name) => `${folder}/${name}`),
  );
  const stamps = [`${disk.root}/${loaded.configFile}`, ...folders, ...settings].map(
    (path) => [path, stampOf(path)] as const,
  );
  const madeAt = Date.now();

  return {
    layout,
    workspace,
    resolver: new Resolver(workspace, new Sources(workspace)),
    rules: activeSourceRules(layout),
    isStale: () =>
      Date.now() - madeAt > KEEP_FOR || stamps.some(([path, stamp]) => stampOf(path) !== stamp),
  };
}

/** Gives the view in which to lint a file, and makes a new one when the repository has changed. */
export function watch(loaded: LoadedArchitecture): (file: string) => View {
  let view = viewOf(loaded);
  let lookedAt = Date.now();
  let unlinted = new Set(view.workspace.found.files);

  return (file) => {
    // A file that is new or comes again is in an editor, whose user may just have changed something.
    if (!unlinted.delete(file) || Date.now() - lookedAt > LOOK_EVERY) {
      if (view.isStale()) {
        view = viewOf(loadArchitectureSync(loaded.root, loaded.configFile));
        unlinted = new Set(view.workspace.found.files.filter((other) => other !== file));
      }
      lookedAt = Date.now();
    }
    return view;
  };
}
