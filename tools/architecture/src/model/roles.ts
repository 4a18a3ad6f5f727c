import type { Package } from '../reading/codebase.js';
import type { Layout } from './model.js';

const RUN_BY_USERS = ['preinstall', 'install', 'postinstall', 'start'];

/** Whether a file is code, which can import, and not data or an asset. */
export function isCode(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

/** Whether a file is a test, a tool's configuration or a script for development. */
export function isForDevelopment(layout: Layout, path: string): boolean {
  return layout.isTest(path) || isTooling(layout, path);
}

/** Whether a file is tooling of the library around it, and no source imports it. */
export function isTooling(layout: Layout, path: string): boolean {
  const home = layout.packageOf(path);
  if (!liesAsTooling(path, home) || layout.shippedConfigurations?.has(path)) return false;
  // A folder of scripts may be a library in its own right.
  return (layout.libraryOf(path)?.folder.length ?? 0) <= (home?.folder.length ?? 0);
}

/** Whether a file lies at the top of its package as vite.config.ts does, or in its `scripts` and is not for its users. */
export function liesAsTooling(path: string, home: Package | undefined): boolean {
  const inner = home?.folder ? path.slice(home.folder.length + 1) : path;
  if (/^(?:[^/]*\.(?:config(?:\.\w+)?|preset)|\.\w+rc)\.[cm]?[jt]s$/.test(inner)) return true;
  if (!home || !inner.startsWith('scripts/')) return false;
  const stem = inner.replace(/(?:\/index)?\.\w+$/, '');
  return !(
    home.commands.includes(path) ||
    home.entries.some(({ file }) => file === path) ||
    RUN_BY_USERS.some((name) => home.manifest?.scripts?.[name]?.includes(stem))
  );
}
