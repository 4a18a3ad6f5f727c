import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Installs packages outside the workspace, unless an earlier run did, and returns their folder. */
export function installOnDemand(
  name: string,
  dependencies: Readonly<Record<string, string>>,
): string {
  const cwd = join(tmpdir(), `mortise-bench-${name}-${process.getuid?.()}`);
  mkdirSync(cwd, { recursive: true, mode: 0o700 });
  if (!existsSync(join(cwd, 'package-lock.json'))) {
    console.error(`Installing ${Object.keys(dependencies).join(', ')} in ${cwd}`);
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies }));
    execSync('npm install --prefix . --ignore-scripts --no-audit --no-fund', {
      cwd,
      stdio: ['ignore', 2, 2],
    });
  }
  return cwd;
}
