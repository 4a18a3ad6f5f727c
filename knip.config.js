// knip's second opinion on what is unused. It starts from the entries in architecture.config.ts.
import { findProjects, readManifest } from '@mortise/workspace';
import { layout } from '@mortise/workspace/layout';

const { entries = [], dependencies = {} } = layout.architecture.unused;

const entriesOf = (root) =>
  [`${root}/`, root.replace(/[^/]+$/, '*/')].flatMap((start) =>
    entries.filter((glob) => glob.startsWith(start)).map((glob) => glob.slice(start.length)),
  );

export default {
  include: ['files', 'dependencies', 'devDependencies', 'exports', 'types'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    '.': {
      entry: [...layout.architecture.loose],
      project: ['*.{js,ts}'],
      // The root's dependencies are those of the libraries in its package. `npm run sync` derives them.
      ignoreDependencies: Object.keys(readManifest('.').dependencies),
    },
    ...Object.fromEntries(
      findProjects().map(({ root }) => [
        root,
        {
          entry: [...entriesOf(root), 'src/**/*.test.{ts,tsx}'],
          ignoreDependencies: [...(dependencies[root] ?? [])],
        },
      ]),
    ),
  },
};
