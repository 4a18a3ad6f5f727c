import { posix } from 'node:path';
import type { Layout } from './model.js';

/** Whether a file is code, which can import, and not data or an asset. */
export function isCode(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

/** Whether a file is a test, or configures a tool from beside a package.json, as vite.config.ts does. */
export function isForDevelopment(layout: Layout, path: string): boolean {
  return layout.isTest(path) || isToolConfiguration(layout, path);
}

/** Whether a file such as vite.config.ts or .eslintrc.cjs lies at the top of a package. */
export function isToolConfiguration(layout: Layout, path: string): boolean {
  if (!/(\.config|\.preset|(^|\/)\.\w+rc)\.[cm]?[jt]s$/.test(path)) return false;
  if (layout.shippedConfigurations?.has(path)) return false;
  return (layout.packageOf(path)?.folder || '.') === posix.dirname(path);
}
