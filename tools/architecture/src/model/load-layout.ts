import { loadArchitectureSync } from '../config/load.js';
import { layoutOf } from './layout.js';
import type { Layout } from './model.js';

/** The libraries of the repository that a folder lies in, with their layers. It parses no source. */
export function loadLayout(folder: string = process.cwd()): Layout {
  return layoutOf(loadArchitectureSync(folder));
}
