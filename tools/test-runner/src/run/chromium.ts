import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

const NAMES = ['google-chrome', 'chromium', 'chromium-browser'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Undefined if it does not run. Ubuntu has a `chromium-browser` that only tells you to install one. */
export function versionOf(program: string): string | undefined {
  const { status, stdout } = spawnSync(program, ['--version'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** The browser that `MORTISE_TEST_CHROMIUM` names, or else one that is installed. */
export function findChromium(): string | undefined {
  const { MORTISE_TEST_CHROMIUM: named, PATH = '' } = process.env;
  if (named) return named === 'off' ? undefined : named;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return [...onPath, ON_MACOS].find((program) => versionOf(program) !== undefined);
}
