// Compares the build with every recorded release. With --record, records it as a new one instead.
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { workspaceRoot } from '@mortise/workspace';
import { checkReleases } from './check.js';
import { recordRelease } from './record.js';
import { reportOf } from './report.js';
import { isBreak } from './change.js';

const releases = join(workspaceRoot, 'tools/released/releases');

try {
  const { values } = parseArgs({
    options: {
      all: { type: 'boolean' },
      record: { type: 'boolean' },
      build: { type: 'string', default: workspaceRoot },
    },
  });
  const build = resolve(values.build);
  if (values.record) {
    const folder = relative(workspaceRoot, await recordRelease(build, releases));
    console.log(`Recorded ${folder}. Add its programs, as docs/releases.md describes.`);
  } else {
    for (const [version, changes] of await checkReleases(build, releases)) {
      console.log(reportOf(version, changes, values.all));
      if (changes.some(isBreak)) process.exitCode = 1;
    }
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
