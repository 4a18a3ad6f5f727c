import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Only a hang should reach this. */
const TIMEOUT_MS = 180_000;

/** Lends a scratch project in which a built workspace is installed, as `mortise` and as `@mortise/*`. */
export async function withUserProject<T>(
  build: string,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const outer = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-released-')));
  const folder = join(outer, 'project');
  try {
    mkdirSync(join(folder, 'node_modules'), { recursive: true });
    symlinkSync(join(build, 'node_modules'), join(outer, 'node_modules'), 'junction');
    symlinkSync(build, join(folder, 'node_modules/mortise'), 'junction');
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    return await work(folder);
  } finally {
    rmSync(outer, { recursive: true, force: true });
  }
}

/** Runs a script with none of the developer's settings, so that it cannot reach a real database. */
export async function runScript(cwd: string, script: string): Promise<void> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) =>
      /^(PATH|SYSTEMROOT|TMPDIR|TEMP|LD_LIBRARY_PATH)$/i.test(name),
    ),
  );
  await promisify(execFile)(process.execPath, [script], { cwd, env, timeout: TIMEOUT_MS });
}
