import { cpSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { TESTS, workspaceRoot } from '@mortise/workspace';

const source = join(workspaceRoot, 'tools/generators/src');

/** Copies `mortise-generate` and its templates. It is plain JavaScript that imports no package. */
export function copyGeneratorCommand(target: string): void {
  const isNeeded = (path: string): boolean =>
    statSync(path).isDirectory() ||
    path.endsWith('.template') ||
    (/^(blueprints|outside)\b/.test(relative(source, path)) && !new RegExp(TESTS).test(path));
  for (const part of ['blueprints.js', 'outside', 'extension', 'payment-method']) {
    // Each folder at the top of the target is an entry point, so this goes inside the shop's.
    cpSync(join(source, part), join(target, 'shop/generate', part), {
      recursive: true,
      filter: isNeeded,
    });
  }
}
