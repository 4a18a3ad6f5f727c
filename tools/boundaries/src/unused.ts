import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { readManifest, workspaceRoot } from '@mortise/workspace';
import type { Violation } from './violation.js';

const nouns = {
  files: 'file',
  dependencies: 'dependency',
  devDependencies: 'dependency',
  exports: 'export',
  types: 'export',
};

type KnipReport = {
  readonly issues: readonly ({ readonly file: string } & Record<
    string,
    readonly { readonly name: string }[] | undefined
  >)[];
};

/** Asks knip, in a process of its own so that it runs beside the other checks. */
export async function unusedViolations(): Promise<Violation[]> {
  const knip = join(workspaceRoot, 'node_modules/knip/bin/knip.js');
  const output = await new Promise<string>((resolve, reject) => {
    const flags = ['--reporter', 'json', '--no-progress', '--no-exit-code'];
    execFile(process.execPath, [knip, ...flags], { cwd: workspaceRoot }, (error, stdout, stderr) =>
      error ? reject(new Error(`knip failed: ${stderr}`)) : resolve(stdout),
    );
  });
  // The root's dependencies are those of the libraries in its package. `npm run sync` derives them.
  const derived = Object.keys(readManifest('.').dependencies ?? {});

  // This is the shape of knip's JSON reporter.
  return (JSON.parse(output) as KnipReport).issues.flatMap((issue) =>
    Object.entries(nouns).flatMap(([kind, noun]) =>
      (issue[kind] ?? [])
        .filter(({ name }) => issue.file !== 'package.json' || !derived.includes(name))
        .map(({ name }) => ({
          rule: 'nothing-unused',
          file: issue.file,
          finding: `The ${noun} ${name} is not used`,
          reason: 'What nothing uses still has to be read, installed and kept working. Remove it.',
        })),
    ),
  );
}
